//go:build goexperiment.simd

package kernel

import "simd/archsimd"

type vec struct{ v archsimd.Float32x8 }

func haveVectors() bool { return archsimd.X86.AVX2() }

// leaveVectors avoids the penalty for running SSE code after AVX code.
func leaveVectors() { archsimd.ClearAVXUpperBits() }

func splat(x float32) vec { return vec{archsimd.BroadcastFloat32x8(x)} }

func (c cursor) load() vec   { return vec{archsimd.LoadFloat32x8Array((*[Lanes]float32)(c.p))} }
func (c cursor) store(a vec) { a.v.StoreArray((*[Lanes]float32)(c.p)) }

func (a vec) add(b vec) vec { return vec{a.v.Add(b.v)} }
func (a vec) mul(b vec) vec { return vec{a.v.Mul(b.v)} }
func (a vec) div(b vec) vec { return vec{a.v.Div(b.v)} }
func (a vec) sub(b vec) vec { return vec{a.v.Sub(b.v)} }

// bits reads each lane's bits as an integer, and converts that to a float.
func (a vec) bits() vec { return vec{a.v.ToBits().BitsToInt32().ConvertToFloat32()} }

// fold adds the upper four lanes to the lower four.
func (a vec) fold() archsimd.Float32x4 { return a.v.GetLo().Add(a.v.GetHi()) }

// storeTotals stores the sum of the lanes of each of four folded vectors.
func (c cursor) storeTotals(p, q, r, s archsimd.Float32x4) {
	p.ConcatAddPairs(q).ConcatAddPairs(r.ConcatAddPairs(s)).StoreArray((*[4]float32)(c.p))
}

// overTotal returns, in every lane, x over the sum of the lanes of a folded vector.
func overTotal(x float32, v archsimd.Float32x4) vec {
	v = v.ConcatAddPairs(v)
	v = archsimd.BroadcastFloat32x4(x).Div(v.ConcatAddPairs(v))
	return vec{archsimd.Float32x8{}.SetLo(v).SetHi(v)}
}
