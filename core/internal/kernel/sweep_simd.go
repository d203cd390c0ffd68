//go:build goexperiment.simd && (amd64 || wasm)

package kernel

// sweepVector keeps a document's first vector of topics in registers, so that up
// to eight topics need no inner loop.
func sweepVector(gains, sums *Tall, x *Sparse, docs, words *Tall, say []float32, from, to int) {
	index, value, stride := cursorOf(x.Index), cursorOf(x.Value), docs.Stride
	source, target := cursorOf(words.Data), cursorOf(sums.Data)
	for i := from; i < to; i++ {
		doc, gain, scale := cursorOf(docs.Data).at(i*stride), cursorOf(gains.Data).at(i*stride), splat(say[i])
		first := doc.load()
		share := first.mul(scale)
		var gained vec
		e, end := x.Start[i], x.Start[i+1]
		for ; e+4 <= end; e += 4 {
			ja, jb, jc, jd := index.index(e)*stride, index.index(e+1)*stride, index.index(e+2)*stride, index.index(e+3)*stride
			a, b, c, d := source.at(ja).load(), source.at(jb).load(), source.at(jc).load(), source.at(jd).load()
			p, q, r, s := first.mul(a), first.mul(b), first.mul(c), first.mul(d)
			for lane := Lanes; lane < stride; lane += Lanes {
				v, word := doc.at(lane).load(), source.at(lane)
				p, q = p.add(v.mul(word.at(ja).load())), q.add(v.mul(word.at(jb).load()))
				r, s = r.add(v.mul(word.at(jc).load())), s.add(v.mul(word.at(jd).load()))
			}
			p, q = overTotal(value.float(e), p.fold()), overTotal(value.float(e+1), q.fold())
			r, s = overTotal(value.float(e+2), r.fold()), overTotal(value.float(e+3), s.fold())
			gained = gained.add(p.mul(a).add(q.mul(b)).add(r.mul(c).add(s.mul(d))))
			ta, tb, tc, td := target.at(ja), target.at(jb), target.at(jc), target.at(jd)
			ta.store(ta.load().add(p.mul(share)))
			tb.store(tb.load().add(q.mul(share)))
			tc.store(tc.load().add(r.mul(share)))
			td.store(td.load().add(s.mul(share)))
			for lane := Lanes; lane < stride; lane += Lanes {
				v, word, sum := doc.at(lane).load().mul(scale), source.at(lane), gain.at(lane)
				a, b, c, d = word.at(ja).load(), word.at(jb).load(), word.at(jc).load(), word.at(jd).load()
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
