//go:build goexperiment.simd

package kernel

// These are the innermost loops of the products. A width is the bytes from one row to the next,
// and there is at least one row.

// gatherRow sets a row to the sum, over that many entries, of the value times the indexed row of source.
func gatherRow(target, source cursor, width int, index, value cursor, entries int) {
	for lane := 0; lane < width; lane += 4 * Lanes {
		column := source.plus(lane)
		var sum vec
		e := 0
		for ; e+4 <= entries; e += 4 {
			j, v := index.at(e), value.at(e)
			a := splat(v.float(0)).mul(column.plus(j.index(0) * width).load())
			b := splat(v.float(1)).mul(column.plus(j.index(1) * width).load())
			c := splat(v.float(2)).mul(column.plus(j.index(2) * width).load())
			d := splat(v.float(3)).mul(column.plus(j.index(3) * width).load())
			sum = sum.add(a.add(b).add(c.add(d)))
		}
		for ; e < entries; e++ {
			sum = sum.add(splat(value.float(e)).mul(column.plus(index.index(e) * width).load()))
		}
		target.plus(lane).store(sum)
	}
}

// scatterRow adds, for that many entries, the value times a vector to the indexed one of a panel.
func scatterRow(panel, vector, index, value cursor, entries int) {
	row, e := vector.load(), 0
	for ; e+4 <= entries; e += 4 {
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
	for ; e < entries; e++ {
		a := panel.at(index.index(e) * Lanes)
		a.store(a.load().add(splat(value.float(e)).mul(row)))
	}
}

// addTiled adds to a vector in each row of target the product of one in left's with a tile.
func addTiled(target cursor, width int, left cursor, leftWidth int, tile *[Lanes][Lanes]float32, rows int) {
	t := cursorOf(tile[0][:])
	m0, m1, m2, m3 := t.load(), t.at(8).load(), t.at(16).load(), t.at(24).load()
	m4, m5, m6, m7 := t.at(32).load(), t.at(40).load(), t.at(48).load(), t.at(56).load()
	for i := range rows {
		row, sum := left.plus(i*leftWidth), target.plus(i*width)
		p := splat(row.float(0)).mul(m0).add(splat(row.float(1)).mul(m1))
		q := splat(row.float(2)).mul(m2).add(splat(row.float(3)).mul(m3))
		r := splat(row.float(4)).mul(m4).add(splat(row.float(5)).mul(m5))
		s := splat(row.float(6)).mul(m6).add(splat(row.float(7)).mul(m7))
		sum.store(sum.load().add(p.add(q).add(r.add(s))))
	}
}

// crossFour sets a vector in four rows of target, which has right's width. Each is the sum, over
// the rows, of one of four neighbouring values of left times a vector of right.
func crossFour(target, left cursor, leftWidth int, right cursor, width, rows int) {
	var s0, s1, s2, s3 vec
	for i := range rows {
		row, v := left.plus(i*leftWidth), right.plus(i*width).load()
		s0, s1 = s0.add(splat(row.float(0)).mul(v)), s1.add(splat(row.float(1)).mul(v))
		s2, s3 = s2.add(splat(row.float(2)).mul(v)), s3.add(splat(row.float(3)).mul(v))
	}
	target.store(s0)
	target.plus(width).store(s1)
	target.plus(2 * width).store(s2)
	target.plus(3 * width).store(s3)
}
