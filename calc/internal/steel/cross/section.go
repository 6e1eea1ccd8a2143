// Package cross holds the steps of a steel cross-section, and the type steel-section.
//
//	s := cross.Read(c)                  // or cross.Of(profile), for a size of a series
//	s.Define(c, material.Modulus)       // dimensions, steel, properties
//	st := s.Classify(c, cross.ReadLoading(c, "N_Ed", "M_y,Ed"))
//	st.Effective(c)                     // A_eff, e_N, W_eff,y, W_eff,z
//	st.Draw(c)
//	st.Verify(c)                        // resistances and checks
//
// Values pass as symbols of the calculation, and each function says which it
// defines. All run inside a Part or a Try too: Define once a section, and the
// rest once a set of forces.
package cross

import (
	"strings"

	"erotan/calc/internal/declare"
	"erotan/calc/internal/standard"
	"erotan/calc/internal/steel/material"
	"erotan/calc/internal/steel/section"
	"erotan/calc/internal/trace"
	"erotan/calc/lang"
	"erotan/calc/result"
)

// Flange holds the symbols of a flange's width and thickness.
type Flange struct{ B, T string }

// Area is the formula of its area.
func (f Flange) Area() string { return f.B + " * " + f.T }

// Section is a cross-section, with the symbols of its dimensions. Every one has
// the depth h, and all but an angle and a tube have the web's height h_w.
type Section struct {
	// Shape is section.Rectangular for a welded box.
	Shape  section.Shape
	Welded bool
	// Profile is set unless the section is welded.
	Profile     section.Profile
	Top, Bottom Flange
	// Web is the symbol of the thickness of one web, or of the wall or leg.
	Web string
}

var (
	weldedI   = declare.Word("hegesztett-I", "welded-I")
	weldedBox = declare.Word("hegesztett-szekrény", "welded-box", "szekrény", "box")
	plateKeys = []string{"h_w", "t_w", "b_f", "t_f", "b_f,top", "t_f,top", "b_f,bot", "t_f,bot", "a_w", "b_i"}
)

// Inputs declares the section and its steel: IInputs, and b_i of a box.
func Inputs() []declare.Input {
	return append(IInputs(), declare.Number("b_i", "mm", "szekrény: a gerincek szabad távolsága",
		"box: clear distance between the webs").
		Advise(" (ha nincs megadva, a gerincek az öv szélén állnak)", " (if absent, they stand at the flange's edges)").Positive().Usually(50, 5000).Opt())
}

// IInputs declares section, steel, f_y and the plates of a welded I.
func IInputs() []declare.Input {
	width := func(symbol, hu, en string) declare.Input {
		return declare.Number(symbol, "mm", hu, en).Positive().Usually(50, 6000).Opt()
	}
	thickness := func(symbol, hu, en string) declare.Input {
		return declare.Number(symbol, "mm", hu, en).Positive().Usually(3, 150).Opt()
	}
	names := append(declare.Words("IPE 300", "HEA 200", "HEB 300", "HEM 200", "UPN 200", "L 100x100x10", "RHS 200x100x8", "SHS 100x5", "CHS 168.3x8"), weldedI, weldedBox)
	return []declare.Input{
		declare.Name(lang.T("szelvény", "section"), "a szelvény neve", "name of the section", names...),
		material.Input(), material.YieldInput(),
		width("h_w", "a hegesztett gerinc magassága", "height of a welded web"),
		thickness("t_w", "a hegesztett gerinc vastagsága", "thickness of a welded web"),
		width("b_f", "az övlemezek szélessége", "width of the flanges"),
		thickness("t_f", "az övlemezek vastagsága", "thickness of the flanges"),
		width("b_f,top", "a felső öv szélessége", "width of the top flange"),
		thickness("t_f,top", "a felső öv vastagsága", "thickness of the top flange"),
		width("b_f,bot", "az alsó öv szélessége", "width of the bottom flange"),
		thickness("t_f,bot", "az alsó öv vastagsága", "thickness of the bottom flange"),
		declare.Number("a_w", "mm", "az I-szelvény nyakvarratának gyökmérete", "throat of an I section's neck welds").AtLeast(0).Usually(3, 20).Or("0 mm"),
	}
}

// Read returns the section of the input "section", and prints nothing.
func Read(c *trace.Calc) Section {
	switch name := c.Word("section"); {
	case weldedI.Is(name):
		return readWelded(c, section.I)
	case weldedBox.Is(name):
		return readWelded(c, section.Rectangular)
	case section.Series(name) != nil:
		c.Refuse("section", lang.T("a szelvény méretét is adja meg, például: {1}", "give the size as well, for example {1}").WithText(section.Series(name)[6].Name()))
	}
	p, err := section.Parse(c.Word("section"))
	if err != nil {
		c.Refuse("section", lang.Join("; ", lang.Of(err), lang.T("hegesztett szelvény: hegesztett-I vagy hegesztett-szekrény", "a welded section is welded-I or welded-box")))
	}
	return Of(p)
}

// Of returns the section of a profile.
func Of(p section.Profile) Section {
	s := Section{Shape: p.Shape, Profile: p, Top: Flange{"b", "t_f"}, Web: "t_w"}
	switch p.Shape {
	case section.Rectangular:
		s.Top.T, s.Web = "t", "t"
	case section.Angle, section.Circular:
		s.Top, s.Web = Flange{"h", "t"}, "t"
	}
	s.Bottom = s.Top
	return s
}

func readWelded(c *trace.Calc, shape section.Shape) Section {
	// given prefers a flange's own dimension to that of both.
	given := func(symbol, side string) string {
		if c.Has(symbol+side) || !c.Has(symbol) && (c.Has(symbol+",top") || c.Has(symbol+",bot")) {
			return symbol + side
		}
		return symbol
	}
	s := Section{Shape: shape, Welded: true, Web: "t_w",
		Top: Flange{given("b_f", ",top"), given("t_f", ",top")}, Bottom: Flange{given("b_f", ",bot"), given("t_f", ",bot")}}
	c.Need("a hegesztett szelvényhez", "for a welded section", distinct("h_w", "t_w", s.Top.B, s.Top.T, s.Bottom.B, s.Bottom.T)...)
	if !s.Symmetric() && c.When(s.Top.B+" = "+s.Bottom.B) && c.When(s.Top.T+" = "+s.Bottom.T) {
		s.Bottom = s.Top
	}
	return s
}

// Symmetric reports whether the flanges are equal.
func (s Section) Symmetric() bool { return s.Top == s.Bottom }

// Closed reports whether the section is hollow or a box.
func (s Section) Closed() bool { return s.Shape == section.Rectangular || s.Shape == section.Circular }

// flanged reports whether the section is made of two flanges and one or two webs.
func (s Section) flanged() bool { return s.Shape != section.Angle && s.Shape != section.Circular }

// Flanges returns the flanges that a moment about y compresses and stretches.
func (s Section) Flanges(hogging bool) (compressed, stretched Flange) {
	if hogging {
		return s.Bottom, s.Top
	}
	return s.Top, s.Bottom
}

// faces returns formulas for the distances from the centroid to the outer faces of those flanges.
func (s Section) faces(hogging bool) (compressed, stretched string) {
	switch {
	case s.Symmetric():
		return "h / 2", "h / 2"
	case hogging:
		return "z_bot", "z_top"
	}
	return "z_top", "z_bot"
}

func (s Section) webCount() int {
	if s.Closed() {
		return 2
	}
	return 1
}

// webs is the formula of the thickness of all webs together.
func (s Section) webs() string { return times(s.webCount(), s.Web) }

// Thickest is the formula of the greatest thickness.
func (s Section) Thickest() string { return extreme("max", s.Top.T, s.Bottom.T, s.Web) }

func (s Section) thinnest() string { return extreme("min", s.Top.T, s.Bottom.T, s.Web) }

// Name returns the designation.
func (s Section) Name() lang.Text {
	switch {
	case !s.Welded:
		return s.Profile.Name()
	case s.Closed():
		return lang.T("hegesztett szekrényszelvény", "welded box section")
	}
	return lang.T("hegesztett I-szelvény", "welded I section")
}

// Define prints the section. It defines the dimensions; f_y, ε and the further
// values of the steel; and A, I_y, I_z, I_t, I_w, W_el,y, W_el,z, W_pl,y and W_pl,z.
//
// Between the centres of the flanges is h_s. Unequal flanges add z_top and z_bot,
// from the centroid to the faces. An I with unequal flanges adds their I_f,top
// and I_f,bot about z, and z_0, by which the shear centre lies above the centroid.
// A channel and an angle add y_c, from the back to the centroid, and y_0, from there
// to the shear centre; an angle also I_u, I_v, W_el,u and W_el,v.
func (s Section) Define(c *trace.Calc, further material.Values) material.Grade {
	s.refuseForeignPlates(c)
	if !s.Welded && !s.Profile.Cold {
		further |= material.HotFinished
	}
	name := s.Name()
	c.Heading("Keresztmetszet: "+name.HU, "Cross-section: "+name.EN)
	c.Clause(standard.Geometry, "")
	if s.Welded {
		s.weldedProperties(c)
	} else {
		s.profileProperties(c)
	}
	grade := material.Define(c, s.Thickest(), material.Yield|material.Epsilon|further)
	if c.Recording() {
		c.Fact(result.Structure, lang.T("Acélszelvény", "Steel section"), lang.Join(", ", name, s.plateSizes(c), lang.Same(grade.Name)))
	}
	return grade
}

func (s Section) refuseForeignPlates(c *trace.Calc) {
	for _, key := range plateKeys {
		if c.Has(key) && (!s.Welded || key == "b_i" && !s.Closed()) {
			c.Fault(key, lang.T("ennek a szelvénynek ({1}) nem adható meg ez a mérete", "this dimension cannot be given for this section ({1})").WithText(s.Name()))
		}
	}
	c.StopIfFaulty()
}

// plateSizes lists the plates from top to bottom: "300×20 + 1000×10 + 400×25".
func (s Section) plateSizes(c *trace.Calc) lang.Text {
	if !s.Welded {
		return lang.Text{}
	}
	web := size(c, Flange{"h_w", "t_w"})
	if s.Closed() {
		web = lang.Join("×", lang.Same("2"), web)
	}
	return lang.Join(" + ", size(c, s.Top), web, size(c, s.Bottom))
}

func size(c *trace.Calc, f Flange) lang.Text {
	return lang.Join("×", c.Step(f.B).Digits(), c.Step(f.T).Digits())
}

// fill writes the section's symbols into a formula: $b1, $t1 and $b2, $t2 for
// the top and bottom flanges, $tw for one web and $Tw for all.
func (s Section) fill(formula string) string {
	return strings.NewReplacer("$b1", s.Top.B, "$t1", s.Top.T, "$b2", s.Bottom.B, "$t2", s.Bottom.T, "$tw", s.Web, "$Tw", s.webs()).Replace(formula)
}
