//go:build goexperiment.simd && (amd64 || wasm)

package kernel

func leftOutVector(out *Tall, x *Sparse, docs, words *Tall, smoothing float32, from, to int) {
	index, value := cursorOf(x.Index), cursorOf(x.Value)
	source, target, panel := cursorOf(docs.Data), cursorOf(out.Data), cursorOf(words.Data)
	extra, one := splat(smoothing), splat(bitsOfOne)
	for i := from; i < to; i++ {
		doc, e, end := source.at(i*Lanes).load(), x.Start[i], x.Start[i+1]
		var sum vec
		if source.at(i * Lanes).isZero() { // There is nothing to leave out.
			for ; e+2 <= end; e += 2 {
				j, v := index.at(e), value.at(e)
				p, q := panel.at(j.index(0)*Lanes).load().add(extra), panel.at(j.index(1)*Lanes).load().add(extra)
				sum = sum.add(splat(v.float(0)).mul(p.bits().sub(one))).add(splat(v.float(1)).mul(q.bits().sub(one)))
			}
		}
		for ; e+2 <= end; e += 2 {
			j, v := index.at(e), value.at(e)
			a, b := splat(v.float(0)), splat(v.float(1))
			p := panel.at(j.index(0) * Lanes).load().sub(a.mul(doc)).add(extra)
			q := panel.at(j.index(1) * Lanes).load().sub(b.mul(doc)).add(extra)
			sum = sum.add(a.mul(p.bits().sub(one))).add(b.mul(q.bits().sub(one)))
		}
		if e < end {
			a := splat(value.float(e))
			p := panel.at(index.index(e) * Lanes).load().sub(a.mul(doc)).add(extra)
			sum = sum.add(a.mul(p.bits().sub(one)))
		}
		target.at(i * Lanes).store(sum.mul(splat(logPerBit)))
	}
	leaveVectors()
}
