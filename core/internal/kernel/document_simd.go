//go:build goexperiment.simd && (amd64 || wasm)

package kernel

// layOutVector moves eight words at a time. It gains from unrolling and from leaving
// out the bounds checks. It must not touch a vector: beside the scalar moves that
// makes it several times slower on amd64.
func layOutVector(d *Document, index []int32, value []float32, words *Tall) {
	source, topics, width := cursorOf(words.Data), d.k, 4*words.Stride
	var spareIndex [Lanes]int32
	var spareValue [Lanes]float32
	for e, end := 0, len(d.strips)/(topics+1); e < end; e += Lanes {
		columns, counts := cursorOf(spareIndex[:]), cursorOf(spareValue[:])
		if e+Lanes <= len(index) {
			columns, counts = cursorOf(index).at(e), cursorOf(value).at(e)
		} else {
			for l := range Lanes {
				if spareIndex[l], spareValue[l] = index[min(e+l, len(index)-1)], 0; e+l < len(index) {
					spareValue[l] = value[e+l]
				}
			}
		}
		target := cursorOf(d.strips).at(e/strip*(topics+1)*strip + e%strip)
		to, from := (*[Lanes / 2]uint64)(target.p), (*[Lanes / 2]uint64)(counts.p)
		to[0], to[1], to[2], to[3] = from[0], from[1], from[2], from[3]
		w0, w1 := source.plus(columns.index(0)*width), source.plus(columns.index(1)*width)
		w2, w3 := source.plus(columns.index(2)*width), source.plus(columns.index(3)*width)
		w4, w5 := source.plus(columns.index(4)*width), source.plus(columns.index(5)*width)
		w6, w7 := source.plus(columns.index(6)*width), source.plus(columns.index(7)*width)
		for k := range topics {
			out := (*[Lanes]float32)(target.at((k + 1) * strip).p)
			out[0], out[1], out[2], out[3] = w0.float(k), w1.float(k), w2.float(k), w3.float(k)
			out[4], out[5], out[6], out[7] = w4.float(k), w5.float(k), w6.float(k), w7.float(k)
		}
	}
}

func gainsVector(d *Document, weights []float32) {
	weight, sums, totals := cursorOf(weights), cursorOf(d.sums), cursorOf(d.totals)
	strips, topics, length := cursorOf(d.strips), d.k, len(d.strips)
	for start := 0; start < length; start += (topics + 1) * strip {
		counts := strips.at(start)
		var p, q vec
		k := 0
		for ; k+3 <= topics; k += 3 {
			u, v, w, row := splat(weight.float(k)), splat(weight.float(k+1)), splat(weight.float(k+2)), counts.at((k+1)*strip)
			p = p.add(u.mul(row.load())).add(v.mul(row.at(strip).load())).add(w.mul(row.at(2 * strip).load()))
			row = row.at(Lanes)
			q = q.add(u.mul(row.load())).add(v.mul(row.at(strip).load())).add(w.mul(row.at(2 * strip).load()))
		}
		for ; k < topics; k++ {
			w, row := splat(weight.float(k)), counts.at((k+1)*strip)
			p, q = p.add(w.mul(row.load())), q.add(w.mul(row.at(Lanes).load()))
		}
		p, q = counts.load().div(p), counts.at(Lanes).load().div(q)
		for k = 0; k+3 <= topics; k += 3 {
			a, row := sums.at(k*Lanes), counts.at((k+1)*strip)
			b, c := a.at(Lanes), a.at(2*Lanes)
			a.store(a.load().add(p.mul(row.load()).add(q.mul(row.at(Lanes).load()))))
			b.store(b.load().add(p.mul(row.at(strip).load()).add(q.mul(row.at(strip + Lanes).load()))))
			c.store(c.load().add(p.mul(row.at(2 * strip).load()).add(q.mul(row.at(2*strip + Lanes).load()))))
		}
		for ; k < topics; k++ {
			sum, row := sums.at(k*Lanes), counts.at((k+1)*strip)
			sum.store(sum.load().add(p.mul(row.load()).add(q.mul(row.at(Lanes).load()))))
		}
	}
	for k := 0; k < topics; k += 4 {
		s := sums.at(k * Lanes)
		totals.at(k).storeTotals(s.load().fold(), s.at(Lanes).load().fold(), s.at(2*Lanes).load().fold(), s.at(3*Lanes).load().fold())
	}
	leaveVectors()
}
