package kernel

import (
	"sort"

	"spoc/internal/parallel"
)

// Sparse is a compressed sparse row matrix with the fields of linalg.Sparse, so
// that one converts to the other without a copy.
type Sparse struct {
	Rows, Cols int
	Start      []int
	Index      []int32
	Value      []float32
}

const (
	// jobEntries is the least number of entries worth a job of their own.
	jobEntries = 1 << 15
	// mostJobs bounds the buffers that a sum over rows needs.
	mostJobs = 16
	// drainJob is the number of rows in one job of adding those buffers up.
	drainJob = 1 << 13
)

// Row returns the columns and values of row i.
func (x *Sparse) Row(i int) (index []int32, value []float32) {
	return x.Index[x.Start[i]:x.Start[i+1]], x.Value[x.Start[i]:x.Start[i+1]]
}

// Like returns a matrix with x's pattern, which it shares, and values of zero.
func (x *Sparse) Like() *Sparse {
	like := *x
	like.Value = make([]float32, len(x.Value))
	return &like
}

// jobs cuts the rows into runs with about equal numbers of entries, and returns
// their bounds. The count is a power of two, which shares out evenly, and small
// enough that each job has at least that many entries.
func (x *Sparse) jobs(least int) []int {
	entries, count := len(x.Index), 1
	for count < mostJobs && entries/(2*count) >= max(jobEntries, least) {
		count *= 2
	}
	bounds := make([]int, count+1)
	for j := 1; j < count; j++ {
		bounds[j] = sort.SearchInts(x.Start, entries/count*j)
	}
	bounds[count] = x.Rows
	return bounds
}

func (x *Sparse) eachJob(job func(from, to int)) {
	bounds := x.jobs(0)
	parallel.Do(len(bounds)-1, func(j int) { job(bounds[j], bounds[j+1]) })
}

// Mul sets out to x·in.
func (x *Sparse) Mul(out, in *Tall) {
	mustFit(in.Rows == x.Cols && out.Rows == x.Rows && in.Cols == out.Cols)
	x.eachJob(func(from, to int) { loops.gather(out, x, in, from, to) })
}

// MulT sets out to xᵀ·in.
func (x *Sparse) MulT(out, in *Tall, scratch *Scratch) {
	mustFit(in.Rows == x.Rows && out.Rows == x.Cols && in.Cols == out.Cols)
	scratch.sumOverRows(x, out, func(part []float32, from, to int) { loops.scatter(panels{out.Rows, part}, x, in, from, to) })
}

// Scratch keeps the buffers of sums over rows between calls. The zero value is
// ready to use.
type Scratch struct {
	parts [][]float32 // all zero between calls
}

// buffers returns that many buffers of a size, which the caller must leave zero.
func (s *Scratch) buffers(count, size int) [][]float32 {
	if len(s.parts) < count || len(s.parts[0]) != size {
		for _, part := range s.parts {
			Free(&Tall{Data: part})
		}
		s.parts = make([][]float32, count)
		for j := range s.parts {
			s.parts[j] = zeros(size)
			clear(s.parts[j]) // A fresh page that is read before it is written faults twice.
		}
	}
	return s.parts[:count]
}

// sumOverRows sets out to the sum of what add gives for each job's rows, in out's panels.
func (s *Scratch) sumOverRows(x *Sparse, out *Tall, add func(part []float32, from, to int)) {
	bounds := x.jobs(10 * x.Cols) // Adding up one buffer for each job must cost little.
	jobs := len(bounds) - 1
	// With one core the jobs run in order, and one spare buffer serves them all.
	batch := s.buffers(min(jobs, parallel.Workers()), len(out.Data))
	for first := 0; first < jobs; first += len(batch) {
		parts := batch[:min(len(batch), jobs-first)]
		parallel.Do(len(parts), func(j int) { add(parts[j], bounds[first+j], bounds[first+j+1]) })
		parallel.Ranges(out.Rows, drainJob, func(from, to int) {
			if first == 0 {
				clear(out.Data[from*out.Stride : to*out.Stride])
			}
			for _, part := range parts {
				loops.drain(out, panels{out.Rows, part}, from, to)
			}
		})
	}
}
