//go:build goexperiment.simd && (amd64 || wasm)

package kernel

func leftOutVector(out *Tall, x *Sparse, docs, words *Tall, smoothing float32, from, to int) {
	index, value, stride, width := cursorOf(x.Index), cursorOf(x.Value), docs.Stride, 4*docs.Stride
	left, right, target := cursorOf(docs.Data), cursorOf(words.Data), cursorOf(out.Data)
	extra, one, unit := splat(smoothing), splat(bitsOfOne), splat(logPerBit)
	for i := from; i < to; i++ {
		start, end := x.Start[i], x.Start[i+1]
		for lane := 0; lane < stride; lane += Lanes {
			doc, column := left.at(i*stride+lane).load(), right.at(lane)
			var sum vec
			e := start
			for ; e+2 <= end; e += 2 {
				j, v := index.at(e), value.at(e)
				a, b := splat(v.float(0)), splat(v.float(1))
				p := column.plus(j.index(0) * width).load().sub(a.mul(doc)).add(extra)
				q := column.plus(j.index(1) * width).load().sub(b.mul(doc)).add(extra)
				sum = sum.add(a.mul(p.bits().sub(one))).add(b.mul(q.bits().sub(one)))
			}
			if e < end {
				a := splat(value.float(e))
				p := column.plus(index.index(e) * width).load().sub(a.mul(doc)).add(extra)
				sum = sum.add(a.mul(p.bits().sub(one)))
			}
			target.at(i*stride + lane).store(sum.mul(unit))
		}
	}
	leaveVectors()
}
