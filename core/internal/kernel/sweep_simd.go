//go:build goexperiment.simd && (amd64 || wasm)

package kernel

// sweepVector keeps a document's first vector of topics in registers. When that is
// its only one, the first loop takes words two at a time, so that theirs fit too.
func sweepVector(gains, sums *Tall, x *Sparse, docs, words *Tall, influence []float32, from, to int) {
	index, value, stride, width := cursorOf(x.Index), cursorOf(x.Value), docs.Stride, 4*docs.Stride
	source, target := cursorOf(words.Data), cursorOf(sums.Data)
	for i := from; i < to; i++ {
		doc, gain, scale := cursorOf(docs.Data).at(i*stride), cursorOf(gains.Data).at(i*stride), splat(influence[i])
		first := doc.load()
		share := first.mul(scale)
		var gained vec
		e, end := x.Start[i], x.Start[i+1]
		if stride > Lanes {
			fetch(x.Index[(e+end)/2:end], source, target, width) // Rare words come last.
		}
		for ; stride == Lanes && e+4 <= end; e += 4 {
			j, count := index.at(e), value.at(e)
			a, b := source.at(j.index(0)*Lanes).load(), source.at(j.index(1)*Lanes).load()
			p, q := overTotal(count.float(0), first.mul(a).fold()), overTotal(count.float(1), first.mul(b).fold())
			ta, tb := target.at(j.index(0)*Lanes), target.at(j.index(1)*Lanes)
			ta.store(ta.load().add(p.mul(share)))
			tb.store(tb.load().add(q.mul(share)))
			half := p.mul(a).add(q.mul(b))
			a, b = source.at(j.index(2)*Lanes).load(), source.at(j.index(3)*Lanes).load()
			p, q = overTotal(count.float(2), first.mul(a).fold()), overTotal(count.float(3), first.mul(b).fold())
			ta, tb = target.at(j.index(2)*Lanes), target.at(j.index(3)*Lanes)
			ta.store(ta.load().add(p.mul(share)))
			tb.store(tb.load().add(q.mul(share)))
			gained = gained.add(half.add(p.mul(a).add(q.mul(b))))
		}
		for ; e+4 <= end; e += 4 {
			j, count := index.at(e), value.at(e)
			ja, jb, jc, jd := j.index(0)*width, j.index(1)*width, j.index(2)*width, j.index(3)*width
			a, b, c, d := source.plus(ja).load(), source.plus(jb).load(), source.plus(jc).load(), source.plus(jd).load()
			p, q, r, s := first.mul(a), first.mul(b), first.mul(c), first.mul(d)
			for lane := Lanes; lane < stride; lane += Lanes {
				v, word := doc.at(lane).load(), source.at(lane)
				p, q = p.add(v.mul(word.plus(ja).load())), q.add(v.mul(word.plus(jb).load()))
				r, s = r.add(v.mul(word.plus(jc).load())), s.add(v.mul(word.plus(jd).load()))
			}
			p, q = overTotal(count.float(0), p.fold()), overTotal(count.float(1), q.fold())
			r, s = overTotal(count.float(2), r.fold()), overTotal(count.float(3), s.fold())
			gained = gained.add(p.mul(a).add(q.mul(b)).add(r.mul(c).add(s.mul(d))))
			ta, tb, tc, td := target.plus(ja), target.plus(jb), target.plus(jc), target.plus(jd)
			ta.store(ta.load().add(p.mul(share)))
			tb.store(tb.load().add(q.mul(share)))
			tc.store(tc.load().add(r.mul(share)))
			td.store(td.load().add(s.mul(share)))
			for lane := Lanes; lane < stride; lane += Lanes {
				v, word, sum := doc.at(lane).load().mul(scale), source.at(lane), gain.at(lane)
				a, b, c, d = word.plus(ja).load(), word.plus(jb).load(), word.plus(jc).load(), word.plus(jd).load()
				sum.store(sum.load().add(p.mul(a).add(q.mul(b)).add(r.mul(c).add(s.mul(d)))))
				ta.at(lane).store(ta.at(lane).load().add(p.mul(v)))
				tb.at(lane).store(tb.at(lane).load().add(q.mul(v)))
				tc.at(lane).store(tc.at(lane).load().add(r.mul(v)))
				td.at(lane).store(td.at(lane).load().add(s.mul(v)))
			}
		}
		gain.store(gained)
		for ; e < end; e++ {
			word, sum := source.at(index.index(e)*stride), target.at(index.index(e)*stride)
			var p vec
			for lane := 0; lane < stride; lane += Lanes {
				p = p.add(doc.at(lane).load().mul(word.at(lane).load()))
			}
			p = overTotal(value.float(e), p.fold())
			for lane := 0; lane < stride; lane += Lanes {
				gain.at(lane).store(gain.at(lane).load().add(p.mul(word.at(lane).load())))
				sum.at(lane).store(sum.at(lane).load().add(p.mul(doc.at(lane).load().mul(scale))))
			}
		}
	}
	leaveVectors()
}

// fetch brings some rows of two matrices into the processor's cache. It waits for many of them
// at once, which a loop with much to do for each row cannot. Inlined, it would be optimised away.
//
//go:noinline
func fetch(rows []int32, a, b cursor, width int) (unused int) {
	for _, j := range rows {
		first := int(j) * width
		last := first + width - 4
		unused |= a.plus(first).index(0) | a.plus(last).index(0) | b.plus(first).index(0) | b.plus(last).index(0)
	}
	return unused
}
