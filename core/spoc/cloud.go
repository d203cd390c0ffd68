package spoc

import (
	"math"

	"spoc/core/internal/kernel"
	"spoc/core/internal/small"
	"spoc/internal/parallel"
)

// cloud is n documents as points in k dimensions.
type cloud struct {
	n, k   int
	points *kernel.Tall
	// columns is points transposed, which makes each direction's scores one row.
	columns *kernel.Tall
	// scores is the answer of along.
	scores *kernel.Tall
}

// cloudJob is the points in one job. A candidate's cloud is one job, since candidates already share the cores.
const cloudJob = scoredRows

// newCloud takes the first k columns of u, dividing each row by divisor(its
// number, its length).
func newCloud(u *kernel.Tall, k int, divisor func(i int, length float64) float64) *cloud {
	c := &cloud{n: u.Rows, k: k, points: kernel.NewTall(u.Rows, k), columns: kernel.NewTall(k, u.Rows), scores: kernel.NewTall(1, u.Rows)}
	parallel.Ranges(c.n, cloudJob, func(from, to int) {
		for i := from; i < to; i++ {
			row, point := u.Row(i)[:k], c.points.Row(i)
			shrink := float32(1 / divisor(i, math.Sqrt(float64(square(row)))))
			for j, v := range row {
				point[j] = v * shrink
				c.columns.Data[j*c.columns.Stride+i] = point[j]
			}
		}
	})
	return c
}

// unitCloud gives the rows of u length one. Rows that hardly reach into these
// dimensions stay short, since their direction is mostly noise.
func unitCloud(u *kernel.Tall, k, documents int) *cloud {
	faint := faintShare * math.Sqrt(float64(k)/float64(documents))
	return newCloud(u, k, func(_ int, length float64) float64 { return max(length, faint) })
}

// cloudOf is the unit cloud of u's first k columns, preconditioned if that was asked for.
func (o Options) cloudOf(u *kernel.Tall, k int) *cloud {
	c := unitCloud(u, k, u.Rows)
	if o.Precondition {
		c = unitCloud(kernel.TallOf(c.n, k, precondition(c.points.Float64s(), k)), k, k)
	}
	return c
}

func (c *cloud) free() { kernel.Free(c.points, c.columns) }

// along returns every point's inner product with a direction, until the next call.
func (c *cloud) along(direction []float64) []float32 {
	return c.project(c.scores, direction).Row(0)
}

// project sets row r of scores to every point's inner product with direction r. The
// directions are the rows of a row-major matrix with k columns.
func (c *cloud) project(scores *kernel.Tall, directions []float64) *kernel.Tall {
	rows := scores.Rows
	m := &kernel.Sparse{Rows: rows, Cols: c.k, Start: make([]int, rows+1),
		Index: make([]int32, len(directions)), Value: make([]float32, len(directions))}
	for e, v := range directions {
		m.Index[e], m.Value[e] = int32(e%c.k), float32(v)
		m.Start[e/c.k+1] = e + 1
	}
	m.Mul(scores, c.columns)
	return scores
}

// centre returns the mean of a group of points.
func (c *cloud) centre(group ...int) []float64 {
	mean := make([]float64, c.k)
	for _, i := range group {
		for j, v := range c.points.Row(i) {
			mean[j] += float64(v)
		}
	}
	small.Scale(mean, 1/float64(len(group)))
	return mean
}

// simplex is k corners in a cloud, with every point's coordinates between them.
type simplex struct {
	// corners is Ĥ and inverse is Ĥ⁻¹.
	corners, inverse []float64
	// coordinates is the transpose of points·Ĥ⁻¹: one row for each corner.
	coordinates *kernel.Tall
}

// span returns the simplex whose corners are the centres of the groups, or nil
// if they are not independent.
func (c *cloud) span(groups [][]int) *simplex {
	corners := make([]float64, 0, c.k*c.k)
	for _, group := range groups {
		corners = append(corners, c.centre(group...)...)
	}
	return c.simplexOf(corners)
}

func (c *cloud) simplexOf(corners []float64) *simplex {
	inverse, ok := small.Inverse(corners, c.k)
	if !ok {
		return nil
	}
	return &simplex{corners, inverse, c.project(kernel.NewTall(c.k, c.n), small.Transpose(inverse, c.k))}
}

// weights returns the coordinates as an n×k matrix, clipped at zero and
// normalised. A point with no positive coordinate is shared out evenly.
func (s *simplex) weights() *kernel.Tall {
	w := kernel.NewTall(s.coordinates.Cols, s.coordinates.Rows)
	for t := range w.Cols {
		for i, v := range s.coordinates.Row(t) {
			if v > 0 {
				w.Data[i*w.Stride+t] = v
			}
		}
	}
	for i := range w.Rows {
		normalise(w.Row(i), 1e-12)
	}
	return w
}

// nearestCorner returns the corner that has most of point i's weight.
func (s *simplex) nearestCorner(i int) (corner int) {
	var most float32
	for t := range s.coordinates.Rows {
		if v := s.coordinates.Data[t*s.coordinates.Stride+i]; v > most {
			corner, most = t, v
		}
	}
	return corner
}

// normalise adds extra to each entry of row and scales it to sum to one.
func normalise(row []float32, extra float32) {
	var sum float32
	for _, v := range row {
		sum += v + extra
	}
	shrink := 1 / sum
	for t, v := range row {
		row[t] = (v + extra) * shrink
	}
}

func square(row []float32) float32 {
	var sum float32
	for _, v := range row {
		sum += float32(v * v)
	}
	return sum
}
