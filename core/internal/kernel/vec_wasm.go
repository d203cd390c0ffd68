//go:build goexperiment.simd

package kernel

import (
	"simd/archsimd"
	"unsafe"
)

type vec struct{ lo, hi archsimd.Float32x4 }

// haveVectors is always true: an engine without SIMD refuses the whole module.
func haveVectors() bool { return true }

func leaveVectors() {}

func splat(x float32) vec {
	v := archsimd.BroadcastFloat32x4(x)
	return vec{v, v}
}

func (c cursor) load() vec {
	return vec{
		archsimd.LoadFloat32x4Array((*[4]float32)(c.p)),
		archsimd.LoadFloat32x4Array((*[4]float32)(unsafe.Add(c.p, 16))),
	}
}

func (c cursor) store(a vec) {
	a.lo.StoreArray((*[4]float32)(c.p))
	a.hi.StoreArray((*[4]float32)(unsafe.Add(c.p, 16)))
}

func (a vec) add(b vec) vec { return vec{a.lo.Add(b.lo), a.hi.Add(b.hi)} }
func (a vec) mul(b vec) vec { return vec{a.lo.Mul(b.lo), a.hi.Mul(b.hi)} }
func (a vec) div(b vec) vec { return vec{a.lo.Div(b.lo), a.hi.Div(b.hi)} }
func (a vec) sub(b vec) vec { return vec{a.lo.Sub(b.lo), a.hi.Sub(b.hi)} }

// bits reads each lane's bits as an integer, and converts that to a float.
func (a vec) bits() vec {
	return vec{a.lo.ToBits().BitsToInt32().ConvertToFloat32(), a.hi.ToBits().BitsToInt32().ConvertToFloat32()}
}

// fold adds the upper four lanes to the lower four.
func (a vec) fold() archsimd.Float32x4 { return a.lo.Add(a.hi) }

// storeTotals stores the sum of the lanes of each of four folded vectors.
func (c cursor) storeTotals(p, q, r, s archsimd.Float32x4) {
	out := (*[4]float32)(c.p)
	out[0], out[1], out[2], out[3] = total(p), total(q), total(r), total(s)
}

func total(v archsimd.Float32x4) float32 {
	return (v.GetElem(0) + v.GetElem(1)) + (v.GetElem(2) + v.GetElem(3))
}

// overTotal returns, in every lane, x over the sum of the lanes of a folded vector.
func overTotal(x float32, v archsimd.Float32x4) vec { return splat(x / total(v)) }
