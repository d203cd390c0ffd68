package kernel

// The loops of this file work on one column, and so have no vector form.

// Dot returns the product of row i with v, which has an entry for each column.
func (x *Sparse) Dot(i int, v []float32) float32 {
	mustFit(len(v) >= x.Cols)
	index, value, source := cursorOf(x.Index), cursorOf(x.Value), cursorOf(v)
	e, end := x.Start[i], x.Start[i+1]
	var even, odd float32
	for ; e+4 <= end; e += 4 {
		j, w := index.at(e), value.at(e)
		even += times(w.float(0), source.float(j.index(0))) + times(w.float(2), source.float(j.index(2)))
		odd += times(w.float(1), source.float(j.index(1))) + times(w.float(3), source.float(j.index(3)))
	}
	for ; e < end; e++ {
		even += times(value.float(e), source.float(index.index(e)))
	}
	return even + odd
}

// AddRow adds row i, times scale, to v, which has an entry for each column.
func (x *Sparse) AddRow(v []float32, scale float32, i int) {
	mustFit(len(v) >= x.Cols)
	index, value, target := cursorOf(x.Index), cursorOf(x.Value), cursorOf(v)
	e, end := x.Start[i], x.Start[i+1]
	for ; e+4 <= end; e += 4 {
		j, w := index.at(e), value.at(e)
		a, b, c, d := target.at(j.index(0)), target.at(j.index(1)), target.at(j.index(2)), target.at(j.index(3))
		p, q := a.float(0)+times(scale, w.float(0)), b.float(0)+times(scale, w.float(1)) // A row has each column once.
		r, s := c.float(0)+times(scale, w.float(2)), d.float(0)+times(scale, w.float(3))
		a.set(p)
		b.set(q)
		c.set(r)
		d.set(s)
	}
	for ; e < end; e++ {
		a := target.at(index.index(e))
		a.set(a.float(0) + times(scale, value.float(e)))
	}
}

// Gram returns xᵀx·v, in one pass over x.
func (x *Sparse) Gram(v []float32, scratch *Scratch) []float32 {
	out := NewTall((x.Cols+Lanes-1)/Lanes, Lanes) // One long panel.
	scratch.sumOverRows(x, out, func(part []float32, from, to int) {
		for i := from; i < to; i++ {
			x.AddRow(part, x.Dot(i, v), i)
		}
	})
	return out.Data[:x.Cols]
}
