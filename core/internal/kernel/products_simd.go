//go:build goexperiment.simd && (amd64 || wasm)

package kernel

func gatherVector(out *Tall, x *Sparse, in *Tall, from, to int) {
	index, value, stride, width := cursorOf(x.Index), cursorOf(x.Value), in.Stride, 4*in.Stride
	source, target := cursorOf(in.Data), cursorOf(out.Data)
	for i := from; i < to; i++ {
		start, end := x.Start[i], x.Start[i+1]
		for lane := 0; lane < stride; lane += Lanes {
			column := source.at(lane)
			var sum vec
			e := start
			for ; e+4 <= end; e += 4 {
				j, v := index.at(e), value.at(e)
				a := splat(v.float(0)).mul(column.plus(j.index(0) * width).load())
				b := splat(v.float(1)).mul(column.plus(j.index(1) * width).load())
				c := splat(v.float(2)).mul(column.plus(j.index(2) * width).load())
				d := splat(v.float(3)).mul(column.plus(j.index(3) * width).load())
				sum = sum.add(a.add(b).add(c.add(d)))
			}
			for ; e < end; e++ {
				sum = sum.add(splat(value.float(e)).mul(column.plus(index.index(e) * width).load()))
			}
			target.at(i*stride + lane).store(sum)
		}
	}
	leaveVectors()
}

func scatterVector(out panels, x *Sparse, in *Tall, from, to int) {
	index, value, source, stride := cursorOf(x.Index), cursorOf(x.Value), cursorOf(in.Data), in.Stride
	for lane := 0; lane < stride; lane += Lanes {
		panel := cursorOf(out.from(lane))
		for i := from; i < to; i++ {
			if source.at(i*stride + lane).isZero() {
				continue
			}
			row, e, end := source.at(i*stride+lane).load(), x.Start[i], x.Start[i+1]
			for ; e+4 <= end; e += 4 {
				j, v := index.at(e), value.at(e)
				a, b := panel.at(j.index(0)*Lanes), panel.at(j.index(1)*Lanes)
				c, d := panel.at(j.index(2)*Lanes), panel.at(j.index(3)*Lanes)
				p, q, r, s := a.load(), b.load(), c.load(), d.load() // A row has each column once.
				p, q = p.add(splat(v.float(0)).mul(row)), q.add(splat(v.float(1)).mul(row))
				r, s = r.add(splat(v.float(2)).mul(row)), s.add(splat(v.float(3)).mul(row))
				a.store(p)
				b.store(q)
				c.store(r)
				d.store(s)
			}
			for ; e < end; e++ {
				a := panel.at(index.index(e) * Lanes)
				a.store(a.load().add(splat(value.float(e)).mul(row)))
			}
		}
	}
	leaveVectors()
}

func addProductVector(out, a, m *Tall, from, to int) {
	left, target := cursorOf(a.Data), cursorOf(out.Data)
	leftStride, stride := a.Stride, out.Stride
	for k := 0; k < leftStride; k += Lanes {
		for lane := 0; lane < stride; lane += Lanes {
			var tile [Lanes][Lanes]float32
			for r := range min(Lanes, m.Rows-k) {
				copy(tile[r][:], m.Data[(k+r)*stride+lane:])
			}
			t := cursorOf(tile[0][:])
			m0, m1, m2, m3 := t.load(), t.at(8).load(), t.at(16).load(), t.at(24).load()
			m4, m5, m6, m7 := t.at(32).load(), t.at(40).load(), t.at(48).load(), t.at(56).load()
			for i := from; i < to; i++ {
				row, sum := left.at(i*leftStride+k), target.at(i*stride+lane)
				p := splat(row.float(0)).mul(m0).add(splat(row.float(1)).mul(m1))
				q := splat(row.float(2)).mul(m2).add(splat(row.float(3)).mul(m3))
				r := splat(row.float(4)).mul(m4).add(splat(row.float(5)).mul(m5))
				s := splat(row.float(6)).mul(m6).add(splat(row.float(7)).mul(m7))
				sum.store(sum.load().add(p.add(q).add(r.add(s))))
			}
			leaveVectors()
		}
	}
}

// crossVector keeps four sums at a time. In WebAssembly each takes two of sixteen registers.
func crossVector(out, a, b *Tall, from, to int) {
	left, right, target := cursorOf(a.Data), cursorOf(b.Data), cursorOf(out.Data)
	leftStride, stride := a.Stride, b.Stride
	for k := 0; k < leftStride; k += 4 {
		for lane := 0; lane < stride; lane += Lanes {
			var s0, s1, s2, s3 vec
			for i := from; i < to; i++ {
				row, v := left.at(i*leftStride+k), right.at(i*stride+lane).load()
				s0, s1 = s0.add(splat(row.float(0)).mul(v)), s1.add(splat(row.float(1)).mul(v))
				s2, s3 = s2.add(splat(row.float(2)).mul(v)), s3.add(splat(row.float(3)).mul(v))
			}
			t := target.at(k*stride + lane)
			t.store(s0)
			t.at(stride).store(s1)
			t.at(2 * stride).store(s2)
			t.at(3 * stride).store(s3)
		}
	}
	leaveVectors()
}

func drainVector(sum *Tall, part panels, from, to int) {
	target, source, rows, stride := cursorOf(sum.Data), cursorOf(part.data), sum.Rows, sum.Stride
	var zero vec
	for j := from; j < to; j++ {
		for lane := 0; lane < stride; lane += Lanes {
			s, p := target.at(j*stride+lane), source.at(lane*rows+j*Lanes)
			s.store(s.load().add(p.load()))
			p.store(zero)
		}
	}
	leaveVectors()
}
