// Package stiffness solves the equations of the displacement method, K·u = f,
// for a symmetric banded K, and tells a structure from a mechanism.
package stiffness

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/blas/blas64"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/lapack/lapack64"
)

// Held stands for the number of a degree of freedom that a support holds.
const Held = -1

// Element is a symmetric stiffness matrix, row by row, with the numbers of its
// degrees of freedom in the structure.
type Element struct {
	DOFs []int
	K    []float64
}

// Mechanism is the error of a structure that can move without resistance, or so
// nearly that its results would be rounding errors.
type Mechanism struct {
	// Mode is the movement, by degree of freedom, in an arbitrary scale.
	Mode []float64
}

func (*Mechanism) Error() string { return "the structure is a mechanism" }

// System is a factorised stiffness matrix.
type System struct {
	// factor is the Cholesky factor of S·K·S, whose diagonal is 1; scale is S.
	factor blas64.TriangularBand
	scale  []float64
}

// softest is the least eigenvalue that the scaled matrix of a structure may
// have. Rounding leaves that of a mechanism near 1e-16, whatever the units and
// proportions; the size of the pivots gives no such bound.
const softest = 1e-12

// Factorise assembles the elements over n degrees of freedom. The band is as
// wide as their numbering makes it: see Order. The error, if any, is a *Mechanism.
func Factorise(n int, elements []Element) (*System, error) {
	if n == 0 {
		return &System{}, nil
	}
	k := assemble(n, elements)
	s := &System{scale: equilibrate(k)}
	stable := s.decompose(k, 0)
	// A matrix that is not positive definite is shifted until it is, to find its mode.
	for shift, ok := softest, stable; !ok; shift *= 100 {
		if ok = s.decompose(k, shift); math.IsInf(shift, 0) {
			return nil, &Mechanism{Mode: make([]float64, n)}
		}
	}
	mode, eigenvalue := s.softestMode()
	if !stable || !(eigenvalue > softest) {
		floats.Mul(mode, s.scale)
		return nil, &Mechanism{Mode: mode}
	}
	return s, nil
}

// Definite factorises a matrix that may have lost its stiffness to compression,
// and reports whether it is still positive definite.
func Definite(n int, elements []Element) (*System, bool) {
	if n == 0 {
		return &System{}, true
	}
	k := assemble(n, elements)
	s := &System{scale: equilibrate(k)}
	var ok bool
	s.factor, ok = lapack64.Pbtrf(k)
	return s, ok
}

// Width returns how far the band reaches from the diagonal.
func Width(elements []Element) int {
	width := 0
	for _, e := range elements {
		low, high := math.MaxInt, 0
		for _, i := range e.DOFs {
			if i != Held {
				low, high = min(low, i), max(high, i)
			}
		}
		width = max(width, high-low)
	}
	return width
}

// Solve replaces the nodal forces by the displacements that they cause.
func (s *System) Solve(f []float64) {
	if len(f) > 0 {
		floats.Mul(f, s.scale)
		s.solveScaled(f)
		floats.Mul(f, s.scale)
	}
}

func assemble(n int, elements []Element) blas64.SymmetricBand {
	width := Width(elements)
	k := blas64.SymmetricBand{Uplo: blas.Upper, N: n, K: width, Stride: width + 1, Data: make([]float64, n*(width+1))}
	for _, e := range elements {
		for a, i := range e.DOFs {
			for b, j := range e.DOFs {
				if i != Held && j >= i {
					k.Data[i*k.Stride+j-i] += e.K[a*len(e.DOFs)+b]
				}
			}
		}
	}
	return k
}

// equilibrate scales k to a unit diagonal, and returns the scale.
func equilibrate(k blas64.SymmetricBand) []float64 {
	scale := make([]float64, k.N)
	for i := range scale {
		if scale[i] = 1; k.Data[i*k.Stride] > 0 {
			scale[i] = 1 / math.Sqrt(k.Data[i*k.Stride])
		}
	}
	for i := range scale {
		for j := i; j <= min(i+k.K, k.N-1); j++ {
			k.Data[i*k.Stride+j-i] *= scale[i] * scale[j]
		}
	}
	return scale
}

func (s *System) decompose(k blas64.SymmetricBand, shift float64) (ok bool) {
	k.Data = slices.Clone(k.Data)
	for i := range k.N {
		k.Data[i*k.Stride] += shift
	}
	s.factor, ok = lapack64.Pbtrf(k)
	return ok
}

func (s *System) solveScaled(f []float64) {
	blas64.Tbsv(blas.Trans, s.factor, blas64.Vector{N: len(f), Inc: 1, Data: f})
	blas64.Tbsv(blas.NoTrans, s.factor, blas64.Vector{N: len(f), Inc: 1, Data: f})
}

// softestMode runs inverse iteration. A mechanism's eigenvalue lies so far below
// the others that a few steps find it, from any start without a symmetry.
func (s *System) softestMode() (mode []float64, eigenvalue float64) {
	mode = make([]float64, s.factor.N)
	for i := range mode {
		mode[i] = math.Sin(float64(1 + i*i))
	}
	for range 4 {
		s.solveScaled(mode)
		eigenvalue = 1 / floats.Norm(mode, 2)
		floats.Scale(eigenvalue, mode)
	}
	return mode, eigenvalue
}
