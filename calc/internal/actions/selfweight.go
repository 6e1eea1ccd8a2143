package actions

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

func selfWeightType() *trace.Type {
	words, byName := materialWords()
	return &trace.Type{Run: func(c *trace.Calc) { selfWeight(c, byName) }, Type: spec.Type{
		Name:  lang.T("önsúly", "self-weight"),
		Title: lang.T("Rétegrend önsúlya", "Self-weight of layers"),
		About: lang.T(
			"Födém, tető vagy fal önsúlya a rétegek névleges méretéből és térfogatsúlyából, az MSZ EN 1991-1-1 5. fejezete szerint. Egy réteg súlya γ·t, bordáké γ·t·b/s. Ahol a térfogatsúly tartomány, g_k a felső, g_k,inf az alsó határával készül.",
			"Self-weight of a floor, roof or wall from the nominal sizes and unit weights of its layers, to MSZ EN 1991-1-1 section 5. A layer weighs γ·t, and ribs γ·t·b/s. Where the unit weight is a range, g_k takes its upper end and g_k,inf its lower."),
		Inputs: declare.Inputs(declare.Number("α", "deg", "a tető hajlásszöge", "pitch of the roof").AtLeast(0).Below(90).Opt()),
		Tables: []spec.Table{{Name: lang.T("rétegek", "layers"), About: lang.T("Rétegek felülről lefelé", "Layers from the top down"), Columns: declare.Inputs(
			declare.Name(lang.T("név", "name"), "a réteg megnevezése", "name of the layer").Opt(),
			declare.Choice(lang.T("anyag", "material"), "anyag a térfogatsúlyok listájából", "material from the list of unit weights", words...).Opt(),
			declare.Number("t", "mm", "vastagság", "thickness").Positive().Usually(0.1, 3000).Opt(),
			declare.Number("γ", "kN/m3", "térfogatsúly", "unit weight").
				Advise(" az anyag helyett", ", instead of a material").Positive().Usually(0.1, 120).Opt(),
			declare.Number("g", "kN/m2", "a réteg súlya közvetlenül", "weight of the layer, given directly").AtLeast(0).Usually(0.001, 50).Opt(),
			declare.Number("b", "mm", "a bordák szélessége", "width of the ribs").Positive().Usually(10, 2000).Opt(),
			declare.Number("s", "mm", "a bordák tengelytávolsága", "spacing of the ribs").Positive().Usually(50, 12000).Opt(),
			declare.Number("δ", "%", "a súly lehetséges eltérése mindkét irányban", "possible deviation of the weight either way").Within(0, 100).Opt(),
		)}},
		Results: []spec.Result{
			declare.Result("g_k", "az önsúly karakterisztikus értéke", "characteristic self-weight"),
			declare.Result("g_k,sup", "felső karakterisztikus érték", "upper characteristic value"),
			declare.Result("g_k,inf", "alsó karakterisztikus érték", "lower characteristic value"),
			declare.Result("k_sup", "g_k,sup / g_k, a hatások táblázatához", "g_k,sup / g_k, for a table of actions"),
			declare.Result("k_inf", "g_k,inf / g_k, a hatások táblázatához", "g_k,inf / g_k, for a table of actions"),
			declare.Result("g_k,h", "önsúly a vízszintes vetületre, ha α adott", "self-weight on plan, if α is given"),
			declare.Result("g_k,n", "a tetősíkra merőleges összetevő, ha α adott", "component square to the roof, if α is given"),
		},
		NotChecked: []lang.Text{lang.T(
			"A rétegrendben nem szereplő súlyok (gépészet, válaszfalak) és a nedvességfelvétel.",
			"Weights that are not among the layers (services, partitions), and absorbed moisture.")},
		Examples: selfWeightExamples(),
	}}
}

func selfWeight(c *trace.Calc, byName map[string]material) {
	rows := c.Rows("layers")
	for _, row := range rows {
		checkLayer(row)
	}
	c.StopIfFaulty()
	c.Clause(standard.EC1, "5.2.1")
	table := &result.Table{Caption: lang.T("A rétegek súlya", "Weights of the layers"), Columns: slices.Concat(
		[]result.Column{trace.Column("réteg", "layer", "")}, symbolColumns("mm", "t"), symbolColumns("kN/m3", "γ"), symbolColumns("kN/m2", "g", "g_inf", "g_sup"))}
	for _, row := range rows {
		weighLayer(row, byName[row.Word("material")])
		cells := []result.Cell{{Text: layerName(row), Own: true}}
		for _, symbol := range []string{"t_#", "γ_#", "g_#", "g_inf,#", "g_sup,#"} {
			var cell result.Cell
			if row.Calc().Defined(symbol) {
				cell = row.Calc().Cell(symbol)
			}
			cells = append(cells, cell)
		}
		table.Rows = append(table.Rows, cells)
	}
	varies := slices.ContainsFunc(rows, func(row trace.Row) bool {
		m := byName[row.Word("material")]
		return row.Has("δ") || m.low != m.high
	})
	if slices.ContainsFunc(rows, func(row trace.Row) bool { return row.Has("t") }) {
		drawLayers(c, rows)
	}
	if !varies { // the bounds only repeat g
		table.Columns = table.Columns[:4]
		for i, cells := range table.Rows {
			table.Rows[i] = cells[:4]
		}
	}
	if varies || slices.ContainsFunc(rows, func(row trace.Row) bool { return !row.Has("g") }) {
		c.Table(table)
	}
	sum := func(term string) string { return trace.Each(term, " + ", trace.Indexes(rows)...) }
	c.Let("g_k [kN/m2] = "+sum("g_#"), "az önsúly karakterisztikus értéke", "characteristic self-weight")
	c.Require("g_k > 0", "layers", "a rétegek összes súlya nem lehet nulla", "the layers cannot weigh nothing")
	c.Clause(standard.EC0, "4.1.2")
	bounds := c.Quiet() // with no range or deviation they only repeat g_k
	if varies {
		bounds = c
	}
	bounds.Let("g_k,sup [kN/m2] = "+sum("g_sup,#"), "felső karakterisztikus érték", "upper characteristic value")
	bounds.Let("g_k,inf [kN/m2] = "+sum("g_inf,#"), "alsó karakterisztikus érték", "lower characteristic value")
	c.Quiet().Let("k_sup = g_k,sup / g_k", "a felső érték szorzója", "factor of the upper value")
	c.Quiet().Let("k_inf = g_k,inf / g_k", "az alsó érték szorzója", "factor of the lower value")
	if c.Has("α") {
		c.Clause(standard.Geometry, "")
		c.Let("g_k,h [kN/m2] = g_k / cos(α)", "önsúly a vízszintes vetületre", "self-weight on plan")
		c.Let("g_k,n [kN/m2] = g_k * cos(α)", "a tetősíkra merőleges összetevő", "component square to the roof")
	}
	c.Fact(result.Action, lang.T("Önsúly", "Self-weight"), c.Listed("g_k"))
}

func checkLayer(row trace.Row) {
	ways := 0
	for _, key := range []string{"material", "γ", "g"} {
		if row.Has(key) {
			ways++
		}
	}
	switch {
	case ways != 1:
		row.Fault("material", lang.T("az anyag, γ és g közül pontosan egyet adjon meg", "give exactly one of material, γ and g"))
	case !row.Has("g") && !row.Has("t"):
		row.Fault("t", lang.T("hiányzik a réteg vastagsága", "the thickness of the layer is missing"))
	case row.Has("b") != row.Has("s"):
		row.Fault("s", lang.T("bordákhoz b és s is kell", "ribs need both b and s"))
	case row.Has("b") && row.Has("g"):
		row.Fault("b", lang.T("g már a teljes felületre vonatkozik; b és s nem adható meg mellette", "g is already spread over the whole area; b and s cannot go with it"))
	case row.Has("b"):
		row.Require("b_# <= s_#", "b", "a borda nem lehet szélesebb a tengelytávolságnál", "a rib cannot be wider than the spacing")
	}
}

// weighLayer defines g_#, g_inf,# and g_sup,#. m is zero unless the row names a material.
func weighLayer(row trace.Row, m material) {
	c := row.Calc().Quiet()
	if row.Has("material") {
		cited := standard.Cite(standard.EC1, "table "+m.table)
		if m.table == "" {
			cited = standard.Cite(standard.Engineer, "")
			c.NotChecked("A szabványban nem szereplő termékek (tégla, burkolat, szigetelés) térfogatsúlya tájékoztató érték; a gyártó adatával össze kell vetni.",
				"The unit weights of products that the standard does not list (brick, finishes, insulation) are indicative; compare them with the maker's data.")
		}
		c.Lookup("γ_# [kN/m3]", m.high, "#. réteg térfogatsúlya", "unit weight of layer #").Step.Clause = cited
		c.Lookup("γ_inf,# [kN/m3]", m.low, "#. réteg legkisebb térfogatsúlya", "least unit weight of layer #").Step.Clause = cited
	}
	volume, lower, upper := " * t_#", "g_#", "g_#"
	if row.Has("b") {
		volume += " * b_# / s_#"
	}
	if !row.Has("g") {
		c.Let("g_# [kN/m2] = γ_#"+volume, "#. réteg súlya", "weight of layer #")
	}
	if m.low != m.high {
		lower = "γ_inf,#" + volume
	}
	if row.Has("δ") {
		lower, upper = "(1 - δ_#) * "+lower, "(1 + δ_#) * "+upper
	}
	c.Let("g_inf,# [kN/m2] = "+lower, "#. réteg súlyának alsó értéke", "lower weight of layer #")
	c.Let("g_sup,# [kN/m2] = "+upper, "#. réteg súlyának felső értéke", "upper weight of layer #")
}

func layerName(row trace.Row) lang.Text {
	name := row.Wording("name")
	if name.IsZero() {
		name = row.Wording("material")
	}
	return lang.Join(" ", lang.Same(row.Index+"."), name)
}

// drawLayers draws the build-up to scale, but a thin layer thick enough to be seen.
func drawLayers(c *trace.Calc, rows []trace.Row) {
	type layer struct {
		label        lang.Text
		depth, share float64
	}
	layers, total := make([]layer, len(rows)), 1e-9
	for i, row := range rows {
		l := layer{label: layerName(row), share: 1}
		if row.Has("t") {
			l.depth, l.label = row.Calc().Drawn("t_#"), lang.Join(", ", l.label, row.Calc().Step("t_#").Text())
		}
		if row.Has("b") {
			l.share = row.Calc().Drawn("b_#") / row.Calc().Drawn("s_#")
		}
		layers[i], total = l, total+l.depth
	}
	c.Draw(func() figure.Figure {
		const width, ribs, line = 60.0, 3, 4.0
		var s sketch.Sketch
		y, labelY := 0.0, -line
		for i, l := range layers {
			depth, style := max(30*l.depth/total, 0.7), []figure.Style{sketch.Outline, sketch.Body}[i%2]
			if l.share == 1 {
				s.Box(style, sketch.P(0, y), sketch.P(width, y+depth))
			}
			for k := 0.5; l.share < 1 && k < ribs; k++ {
				s.Box(sketch.Body, sketch.P((k-l.share/2)*width/ribs, y), sketch.P((k+l.share/2)*width/ribs, y+depth))
			}
			labelY = max(labelY+line, y+depth/2)
			s.Line(sketch.Guide, sketch.P(width*5/6, y+depth/2), sketch.P(width+2, y+depth/2), sketch.P(width+8, labelY))
			s.Right(sketch.P(width+8, labelY), l.label)
			y += depth
		}
		return s.Figure(lang.T("Rétegrend", "Build-up"))
	})
}

func selfWeightExamples() []spec.Example {
	return []spec.Example{{
		Title: lang.T("Közbenső födém rétegrendje", "Build-up of a floor"),
		Tables: []spec.ExampleTable{{Name: "layers", Rows: [][]string{
			{"material", "t [mm]"},
			{"ceramic-tiles", "10"}, {"screed", "60"}, {"expanded-polystyrene", "40"}, {"reinforced-concrete", "200"}, {"lime-cement-mortar", "15"},
		}}},
	}, {
		Title:  lang.T("Magastető rétegrendje", "Build-up of a pitched roof"),
		Values: [][2]string{{"α", "35 deg"}},
		Tables: []spec.ExampleTable{{Name: "layers", Rows: [][]string{
			{"name", "material", "t [mm]", "γ [kN/m3]", "g [kN/m2]", "b [mm]", "s [mm]", "δ [%]"},
			{"cserép", "", "", "", "0.5", "", "", "10"},
			{"szarufa", "timber-C24", "150", "", "", "100", "900"},
			{"burkolat", "", "15", "9"},
		}}},
	}}
}
