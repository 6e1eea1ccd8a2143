package plane

import (
	"math"

	"gonum.org/v1/gonum/integrate/quad"
)

// A member is one element whose slope is a sum of shapes: the turn of its chord,
// the turn of each end against the chord, and bubbles, which leave the ends at
// rest and whose curvatures are the Legendre polynomials. The first bubble makes
// first-order results exact. With all ten, the buckling load of a member agrees
// with the stability functions to seven digits, and its axial force may vary.
const (
	chord = iota
	startTurn
	endTurn
	firstBubble

	linearShapes = firstBubble + 1
	allShapes    = firstBubble + 10
)

type (
	vector [allShapes]float64
	matrix [allShapes]vector
)

// shapeSet holds the shapes over 0 ≤ ξ ≤ 1, and the integrals of their products.
type shapeSet struct {
	slope [allShapes]polynomial
	// bow is the distance from the chord, and area its integral.
	bow  [allShapes]polynomial
	area vector
	// bending is the elastic stiffness, and geometric that of a unit axial force at either end.
	bending   matrix
	geometric [2]matrix
}

var shapes = func() *shapeSet {
	s := &shapeSet{slope: [allShapes]polynomial{{1}, {1, -4, 3}, {0, -2, 3}}}
	s.area = vector{0, 1.0 / 12, -1.0 / 12, 1.0 / 60}
	s.bending[startTurn], s.bending[endTurn] = vector{0, 4, 2}, vector{0, 2, 4}
	for i := firstBubble; i < allShapes; i++ {
		degree := i - 1
		s.slope[i], s.bending[i][i] = legendre(degree).integral(), 1/float64(2*degree+1)
	}
	for i := startTurn; i < allShapes; i++ {
		s.bow[i] = s.slope[i].integral()
	}
	var places, weights vector
	quad.Legendre{}.FixedLocations(places[:], weights[:], 0, 1)
	for k, ξ := range places {
		for i := range allShapes {
			for j := range allShapes {
				product := weights[k] * (s.slope[i].at(ξ) * s.slope[j].at(ξ))
				s.geometric[0][i][j] += (1 - ξ) * product
				s.geometric[1][i][j] += ξ * product
			}
		}
	}
	return s
}()

// Axial is a member's axial force at its two ends, positive in tension.
type Axial [2]float64

// element is a member's stiffness under an axial force, with the shapes that the
// nodes do not set eliminated from the last to the first.
type element struct {
	*bar
	axial Axial
	size  int
	k     matrix
}

// inner reports whether a shape is free of the nodes.
func (b *bar) inner(shape int) bool {
	return shape >= firstBubble || shape != chord && b.Hinged[shape-startTurn]
}

// reduce sets the element up, and reports whether the member is stable while its nodes are held.
func (e *element) reduce(b *bar, axial Axial) bool {
	e.bar, e.axial, e.size = b, axial, allShapes
	if b.EI == 0 {
		e.size = chord + 1
	} else if axial == (Axial{}) {
		e.size = linearShapes
	}
	for i := range max(e.size, firstBubble) {
		e.k[i] = vector{}
	}
	for i := range e.size {
		for j := range i + 1 {
			e.k[i][j] = b.EI/b.length*shapes.bending[i][j] + b.geometric(axial, i, j)
		}
	}
	for p := e.size - 1; p > chord; p-- {
		if !b.inner(p) {
			continue
		}
		if !(e.k[p][p] > 0) {
			return false
		}
		e.eliminate(p)
	}
	return true
}

func (b *bar) geometric(axial Axial, i, j int) float64 {
	return b.length * (axial[0]*shapes.geometric[0][i][j] + axial[1]*shapes.geometric[1][i][j])
}

// term reads the symmetric matrix, of which only the lower triangle is kept.
func (e *element) term(i, j int) float64 { return e.k[max(i, j)][min(i, j)] }

// remains reports whether shape i is still there when shape p is eliminated.
func (e *element) remains(i, p int) bool { return i < p || i > p && !e.inner(i) }

func (e *element) eliminate(p int) {
	if p >= firstBubble { // all before a bubble remain, and its terms lie in one row
		pivot := e.k[p][:p]
		for i, term := range pivot {
			if ratio, row := term/e.k[p][p], e.k[i][:i+1]; ratio != 0 {
				for j := range row {
					row[j] -= ratio * pivot[j]
				}
			}
		}
		return
	}
	for i := range firstBubble {
		if !e.remains(i, p) {
			continue
		}
		ratio := e.term(i, p) / e.k[p][p]
		for j := 0; j <= i && ratio != 0; j++ {
			if e.remains(j, p) {
				e.k[i][j] -= ratio * e.term(j, p)
			}
		}
	}
}

// condense carries the loads of the inner shapes over to the others.
func (e *element) condense(load *vector) {
	for p := e.size - 1; p > chord; p-- {
		for i := 0; i < max(p, firstBubble) && e.inner(p); i++ {
			if e.remains(i, p) {
				load[i] -= e.term(i, p) / e.k[p][p] * load[p]
			}
		}
	}
}

// deform returns the amount of each shape, and the moments that go with the
// outer ones, from the movements of the ends and the condensed load.
func (e *element) deform(ends *[6]float64, load *vector) (amount vector, moment [firstBubble]float64) {
	for i := range firstBubble {
		if !e.inner(i) {
			amount[i] = dot(&e.turns[i], ends)
		}
	}
	for i := range firstBubble {
		if !e.inner(i) {
			moment[i] = e.term(i, 0)*amount[0] + e.term(i, 1)*amount[1] + e.term(i, 2)*amount[2] - load[i]
		}
	}
	for p := startTurn; p < e.size; p++ {
		if !e.inner(p) {
			continue
		}
		rest := load[p]
		for i := range max(p, firstBubble) {
			if e.remains(i, p) {
				rest -= e.term(i, p) * amount[i]
			}
		}
		amount[p] = rest / e.k[p][p]
	}
	return amount, moment
}

// global writes the stiffness against the movements of the two nodes, row by row.
func (e *element) global(k []float64) {
	for a := range 6 {
		var moment [firstBubble]float64
		for i := range firstBubble {
			for j := range firstBubble {
				if !e.inner(i) && !e.inner(j) {
					moment[i] += e.term(i, j) * e.turns[j][a]
				}
			}
		}
		forces := e.endForces(e.EA/e.length*e.stretch[a], moment)
		copy(k[6*a:], forces[:])
	}
}

// bar is a member with its geometry.
type bar struct {
	Member
	length float64
	// along and across are unit vectors, to the right and downwards.
	along, across [2]float64
	// stretch and turns give the elongation and the outer shapes from the movements of the ends.
	stretch [6]float64
	turns   [firstBubble][6]float64
	dofs    []int
}

func newBar(m Member, from, to Node) bar {
	length := math.Hypot(to.X-from.X, to.Y-from.Y)
	// A slope that is a rounding error would lend stiffness to a mechanism.
	c, s := clean((to.X-from.X)/length, 1e-9), clean((from.Y-to.Y)/length, 1e-9)
	b := bar{Member: m, length: length, along: [2]float64{c, s}, across: [2]float64{-s, c}, stretch: [6]float64{-c, -s, 0, c, s, 0}}
	c, s = c/length, s/length
	b.turns = [firstBubble][6]float64{{s, -c, 0, -s, c, 0}, {-s, c, 1, s, -c, 0}, {-s, c, 0, s, -c, 1}}
	return b
}

// endForces returns what the nodes exert on the member.
func (b *bar) endForces(tension float64, moment [firstBubble]float64) (forces [6]float64) {
	for a := range forces {
		forces[a] = tension*b.stretch[a] + moment[0]*b.turns[0][a] + moment[1]*b.turns[1][a] + moment[2]*b.turns[2][a]
	}
	return forces
}

func dot(a, b *[6]float64) float64 {
	return a[0]*b[0] + a[1]*b[1] + a[2]*b[2] + a[3]*b[3] + a[4]*b[4] + a[5]*b[5]
}

// clean drops a value that is no more than a rounding error.
func clean(v, noise float64) float64 {
	if math.Abs(v) <= noise {
		return 0
	}
	return v
}
