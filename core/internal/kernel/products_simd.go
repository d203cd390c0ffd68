//go:build goexperiment.simd && (amd64 || wasm)

package kernel

func gatherVector(out *Tall, x *Sparse, in *Tall, from, to int) {
	index, value, stride := cursorOf(x.Index), cursorOf(x.Value), in.Stride
	source, target := cursorOf(in.Data), cursorOf(out.Data)
	for i := from; i < to && stride > 0; i++ {
		e := x.Start[i]
		gatherRow(target.at(i*stride), source, 4*stride, index.at(e), value.at(e), x.Start[i+1]-e)
	}
	leaveVectors()
}

func scatterVector(out panels, x *Sparse, in *Tall, from, to int) {
	index, value, source, stride := cursorOf(x.Index), cursorOf(x.Value), cursorOf(in.Data), in.Stride
	for lane := 0; lane < stride; lane += Lanes {
		panel := cursorOf(out.from(lane))
		for i := from; i < to; i++ {
			if row, e := source.at(i*stride+lane), x.Start[i]; !row.isZero() {
				scatterRow(panel, row, index.at(e), value.at(e), x.Start[i+1]-e)
			}
		}
	}
	leaveVectors()
}

func addProductVector(out, a, m *Tall, from, to int) {
	left, target := cursorOf(a.Data).at(from*a.Stride), cursorOf(out.Data).at(from*out.Stride)
	for k := 0; k < a.Stride; k += Lanes {
		for lane := 0; lane < out.Stride; lane += Lanes {
			var tile [Lanes][Lanes]float32
			for r := range min(Lanes, m.Rows-k) {
				copy(tile[r][:], m.Data[(k+r)*out.Stride+lane:])
			}
			addTiled(target.at(lane), 4*out.Stride, left.at(k), 4*a.Stride, &tile, to-from)
			leaveVectors()
		}
	}
}

func crossVector(out, a, b *Tall, from, to int) {
	left, right := cursorOf(a.Data).at(from*a.Stride), cursorOf(b.Data).at(from*b.Stride)
	for k := 0; k < a.Stride; k += 4 {
		for lane := 0; lane < b.Stride; lane += Lanes {
			crossFour(cursorOf(out.Data).at(k*b.Stride+lane), left.at(k), 4*a.Stride, right.at(lane), 4*b.Stride, to-from)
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
