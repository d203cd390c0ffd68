// Package kernel holds the loops where the estimator spends its time: products of a
// sparse matrix or a tall matrix with a few columns, and the EM sweep.
//
// Each loop on several columns exists twice. The vector form (files named
// *_simd.go) is written once over an eight-lane type that is AVX2 on amd64 and two
// 128-bit vectors in WebAssembly; it needs GOEXPERIMENT=simd. Only the innermost
// loops of the four products are written for each (inner_*). The scalar form runs
// everywhere else. Both add in the same order and never fuse a multiply with an
// add, so they agree bit for bit. Work is cut into jobs by the data's size alone,
// so the number of cores does not change a result either.
//
// [Free] hands a matrix's memory to a later [NewTall].
//
// The vector loops and those on one column do not check bounds. The exported
// functions check shapes, and a [Sparse] must keep its column indices below Cols,
// each at most once in a row.
package kernel
