package concrete

import (
	"slices"

	"erotan/calc/figure"
	"erotan/calc/internal/declare"
	"erotan/calc/internal/sketch"
	"erotan/calc/internal/standard"
	"erotan/calc/internal/trace"
	"erotan/calc/lang"
	"erotan/calc/result"
	"erotan/calc/spec"
)

func coverType() *trace.Type {
	return &trace.Type{Run: checkCover, Type: spec.Type{
		Name:  lang.T("betonfedés", "rc-cover"),
		Title: lang.T("Betonfedés és tartósság", "Cover and durability"),
		About: lang.T(
			"A névleges betonfedés a tapadás és a tartósság követelményéből, az MSZ EN 1992-1-1 4.4.1 szerint, és a környezethez tartozó legkisebb szilárdsági osztály az E melléklet szerint. Több környezeti osztály közül a legszigorúbb a mértékadó. Az XF1 és XF2 osztály az XC3, az XF3 és XF4 az XC4 oszlopában szerepel.",
			"Nominal cover from the demands of bond and durability, to MSZ EN 1992-1-1 4.4.1, and the least strength class for the environment, to annex E. Of several exposure classes the severest governs. XF1 and XF2 are read in the column of XC3, and XF3 and XF4 in that of XC4."),
		Inputs:     declare.Inputs(coverInputs()...),
		Parameters: []string{"Δc_dev", "c_blinding", "c_soil"},
		Results: []spec.Result{
			declare.Result("c_nom", "névleges betonfedés", "nominal cover"),
			declare.Result("c_min", "legkisebb betonfedés", "minimum cover"),
			declare.Result("c_min,b", "legkisebb betonfedés a tapadáshoz", "minimum cover for bond"),
			declare.Result("c_min,dur", "legkisebb betonfedés a tartóssághoz", "minimum cover for durability"),
			declare.Result("class", "szerkezeti osztály", "structural class"),
			declare.Result("f_ck,min", "a környezethez tartozó legkisebb szilárdság", "least strength for the environment"),
		},
		NotChecked: []lang.Text{
			lang.T("A tűzállósághoz szükséges tengelytávolság.", "The axis distance that fire resistance needs."),
			lang.T("A beton összetétele (víz–cement tényező, cement- és levegőtartalom), és az MSZ 4798 további követelményei.", "The composition of the concrete (water/cement ratio, cement and air content), and the further demands of MSZ 4798."),
		},
		Examples: []spec.Example{{
			Title:  lang.T("Beltéri gerenda kengyelének betonfedése", "Cover to the links of an indoor beam"),
			Values: [][2]string{{"concrete", "C25/30"}, {"exposure", "XC1"}, {"φ", "10 mm"}, {"c", "25 mm"}},
		}, {
			Title:  lang.T("Alaplemez szerelőbetonon, agresszív talajvízben", "Raft on blinding, in aggressive groundwater"),
			Values: [][2]string{{"concrete", "C30/37"}, {"exposure", "XC2; XA1"}, {"slab", "yes"}, {"surface", "blinding"}, {"φ", "20 mm"}, {"c", "50 mm"}},
		}},
	}}
}

func coverInputs() []declare.Input {
	return []declare.Input{
		concreteInput(),
		declare.Name(lang.T("környezet", "exposure"), "környezeti osztály", "exposure class", declare.Words(exposureNames()...)...).
			Advise(", vagy több pontosvesszővel", ", or several separated by semicolons").
			Alias("környezeti osztály", "kitéti osztály").By(standard.EC2, "table 4.1"),
		declare.Number("life", "year", "tervezési élettartam", "design working life").
			Advise("; alapesetben 50, hídnál 100 év", "; 50 years unless given, 100 for a bridge").Keyed("élettartam", "life").As("T_d").Positive().Usually(10, 100).Opt(),
		declare.Flag(lang.T("lemez", "slab"), "felületszerkezet: a vasak helyzetét az építés nem befolyásolja", "slab geometry: construction does not disturb the bars").Or("no"),
		declare.Choice(lang.T("minőség-ellenőrzés", "quality"), "a betongyártás minőség-ellenőrzése", "quality control of the concrete's production", declare.Word("szokásos", "normal"), declare.Word("kiemelt", "special")).Or("normal"),
		declare.Choice(lang.T("betét", "reinforcement"), "a fedett betét", "what is covered",
			declare.Word("betonacél", "bar"), declare.Word("kábelcsatorna", "duct"), declare.Word("pászma", "strand", "huzal", "wire"), declare.Word("rovátkolt huzal", "indented wire")).Or("bar"),
		declare.Number("φ", "mm", "a betét átmérője; négyszög kábelcsatornánál az egyik oldal", "its diameter; for a rectangular duct, one side").Positive().Usually(3, 200),
		declare.Number("b_duct", "mm", "a négyszög kábelcsatorna másik oldala", "other side of a rectangular duct").Positive().Usually(10, 300).Opt(),
		declare.Whole("n_b", "a vasak száma a kötegben", "number of bars in a bundle").Within(1, 4).Or("1").By(standard.EC2, "8.9.1(2)"),
		declare.Number("d_g", "mm", "az adalékanyag legnagyobb szemnagysága", "largest size of the aggregate").Positive().Usually(4, 63).Or("16 mm"),
		declare.Choice(lang.T("koptatás", "abrasion"), "koptató hatás", "abrasion class", append([]spec.Word{declare.Word("nincs", "none")}, declare.Words("XM1", "XM2", "XM3")...)...).Or("none").By(standard.EC2, "4.4.1.2(13)"),
		declare.Choice(lang.T("felület", "surface"), "a beton felülete, vagy amire betonozzák", "the surface, or what it is cast against",
			declare.Word("zsaluzott", "formed"), declare.Word("érdesített", "uneven"), declare.Word("szerelőbeton", "blinding"), declare.Word("talaj", "soil"), declare.Word("csatlakozási", "interface")).Or("formed"),
		declare.Flag(lang.T("bevonat", "coating"), "XA osztálynál a betont bevonat védi", "in class XA, a coating protects the concrete").Or("no"),
		declare.Number("c", "mm", "az alkalmazott betonfedés", "cover provided").Positive().Usually(10, 150).Opt(),
	}
}

func checkCover(c *trace.Calc) {
	characteristicValues(c)
	e := readEnvironment(c)
	c.Fact(result.Structure, lang.T("Környezeti osztály", "Exposure class"), lang.Same(e.names))
	c.Heading("Betonfedés", "Cover")
	bondCover(c)
	durability := e.durabilityCover(c)
	c.Clause(standard.EC2, "4.4.1.2(2)")
	least, surface := "max(c_min,b; c_min,dur; 10 mm)", c.Word("surface")
	switch surface {
	case "uneven":
		least += " + Δc_u"
		c.Lookup("Δc_u [mm]", 5, "többlet az érdesített felületen", "addition for an uneven surface").By(standard.EC2, "4.4.1.2(11)")
	case "interface":
		least = "max(c_min,b; 10 mm)"
		c.Clause(standard.EC2, "4.4.1.2(9)")
		c.Require("f_ck >= 25 MPa", "surface", "a csatlakozási felületen csak C25/30-tól csökkenthető a fedés", "the cover at an interface may be reduced only from C25/30")
		c.NotChecked("A csatlakozási felület legyen durvított, és 28 napnál rövidebb ideig érje az időjárás.", "The interface must be roughened, and exposed to the weather for less than 28 days.")
	}
	if wear := slices.Index([]string{"none", "XM1", "XM2", "XM3"}, c.Word("abrasion")); wear > 0 {
		least += " + Δc_XM"
		c.Lookup("Δc_XM [mm]", 5*float64(wear), "koptatóréteg", "sacrificial layer against abrasion").By(standard.EC2, "4.4.1.2(13)").Remark(c.Wording("abrasion"))
	}
	if e.chemical && c.Hungarian() && !c.Yes("coating") {
		least += " + Δc_XA"
		c.Lookup("Δc_XA [mm]", 15, "a hazai ajánlás szerinti többlet bevonat nélküli betonra", "addition that Hungarian guidance advises for uncoated concrete").By(standard.EC2, "4.4.1.2(12)")
	}
	c.Let("c_min [mm] = "+least, "legkisebb betonfedés", "minimum cover").Eq("4.2")
	nominal := "c_min + Δc_dev"
	if surface == "blinding" || surface == "soil" {
		nominal = "max(" + nominal + "; c_" + surface + ")"
	}
	c.Clause(standard.EC2, "4.4.1.1(2)")
	c.Let("c_nom [mm] = "+nominal, "névleges betonfedés", "nominal cover").Eq("4.1")
	drawCover(c)
	if c.Has("c") {
		c.Check("c >= c_nom", "betonfedés", "cover").Case(durability)
	}
	e.leastStrength(c)
}

// bondCover defines c_min,b.
func bondCover(c *trace.Calc) {
	c.Clause(standard.EC2, "4.4.1.2(3)")
	kind := c.Word("reinforcement")
	cover := map[string]string{"bar": "φ", "duct": "min(φ; 80 mm)", "strand": "2 * φ", "indented wire": "3 * φ"}[kind]
	switch {
	case kind == "duct" && c.Has("b_duct"):
		cover = "min(max(min(φ; b_duct); max(φ; b_duct) / 2); 80 mm)"
	case kind == "bar" && c.Has("n_b") && c.When("n_b > 1"):
		cover = "φ * sqrt(n_b)"
		if c.When(cover + " > 55 mm") {
			c.Warn("n_b", lang.T("A köteg helyettesítő átmérője nagyobb a megengedett 55 mm-nél (8.9.1(2)).", "The equivalent diameter of the bundle exceeds the 55 mm allowed (8.9.1(2))."))
		}
		if c.When("n_b > 3") {
			c.NotChecked("Négyes köteg csak függőleges nyomott vasakból vagy átfedéses toldásban lehet (8.9.1(2)).", "Bundles of four are only for vertical bars in compression, and for laps (8.9.1(2)).")
		}
	}
	if c.When("d_g > 32 mm") {
		cover += " + 5 mm"
	}
	c.Let("c_min,b [mm] = "+cover, "legkisebb betonfedés a tapadáshoz", "minimum cover for bond")
}

func drawCover(c *trace.Calc) {
	if !c.Recording() {
		return
	}
	provided := "c_nom"
	if c.Has("c") {
		provided = "c"
	}
	diameter, cover, symbols := c.Drawn("φ"), c.Drawn(provided), slices.Compact([]string{"c_min", "c_nom", provided})
	depths, labels, bar := make([]float64, len(symbols)), make([]lang.Text, len(symbols)), c.Stated("φ")
	for i, symbol := range symbols {
		depths[i], labels[i] = c.Drawn(symbol), c.Stated(symbol)
	}
	c.Draw(func() figure.Figure {
		var s sketch.Sketch
		const height, width = 26, 125
		scale := (height - 3) / (slices.Max(depths) + diameter)
		s.Box(figure.Style{Fill: figure.Light}, sketch.P(0, -height), sketch.P(width, 0))
		s.Line(sketch.Member, sketch.P(0, 0), sketch.P(width, 0))
		centre := sketch.P(width-12, -(cover+diameter/2)*scale)
		s.Circle(sketch.Solid, centre, diameter*scale/2)
		s.Right(sketch.P(width+1, centre.Y), bar)
		for i, depth := range depths {
			x := 6 + 32*float64(i)
			s.Down(0, -depth*scale, x, lang.Text{})
			s.Right(sketch.P(x+1, -depth*scale/2), labels[i])
		}
		s.Line(sketch.Hidden, sketch.P(6+32*float64(len(depths)-1), -cover*scale), sketch.P(centre.X, -cover*scale))
		return s.Figure(lang.T("A betonfedés a beton felületétől a betét széléig", "The cover, from the face of the concrete to the surface of the steel"))
	})
}
