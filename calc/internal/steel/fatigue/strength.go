package fatigue

import (
	"erotan/calc/internal/declare"
	"erotan/calc/internal/standard"
	"erotan/calc/internal/steel/material"
	"erotan/calc/internal/trace"
	"erotan/calc/lang"
	"erotan/calc/result"
)

func strengthInputs() []declare.Input {
	return []declare.Input{
		declare.Number("Δσ_C", "MPa", "részletosztály normálfeszültségre", "detail category for direct stress").Positive().AtMost(160).Usually(36, 160).Opt().By(standard.EC3Fatigue, "7.1"),
		declare.Number("k_s", "", "a mérethatás tényezője", "size factor").Positive().AtMost(1).Usually(0.6, 1).Or("1").By(standard.EC3Fatigue, "7.2.2"),
		declare.Number("Δτ_C", "MPa", "részletosztály nyírófeszültségre", "detail category for shear").Positive().AtMost(100).Usually(56, 100).Opt().By(standard.EC3Fatigue, "7.1"),
		declare.Choice(lang.T("kábel", "cable"), "a húzott elem fajtája: a részletosztályát és a kábelek S–N görbéjét adja", "kind of tension component: it gives its category, and the S–N curve of cables",
			declare.Word("feszítőrúd", "bar"), declare.Word("zárt-kötél", "locked-coil"), declare.Word("spirális-kötél", "spiral"),
			declare.Word("huzalköteg", "parallel-wires"), declare.Word("pászmaköteg", "parallel-strands")).Opt().By(standard.EC3Cables, "table 9.1"),
		declare.Choice(lang.T("módszer", "assessment"), "a fáradásvizsgálat módszere", "assessment method",
			declare.Word("károsodást-megengedő", "damage-tolerant"), declare.Word("károsodást-nem-megengedő", "safe-life")).Opt().By(standard.EC3Fatigue, "table 3.1"),
		declare.Choice(lang.T("következmény", "consequence"), "a tönkremenetel következménye", "consequence of failure",
			declare.Word("enyhe", "low"), declare.Word("súlyos", "high")).Opt().By(standard.EC3Fatigue, "table 3.1"),
		declare.Number("γ_Mf", "", "a fáradási szilárdság parciális tényezője", "partial factor for fatigue strength").
			Advise(", a módszer és a következmény helyett", ", in place of the method and the consequence").Within(1, 3).Opt(),
	}
}

var (
	strengthFactors = map[string]float64{"damage-tolerant low": 1, "damage-tolerant high": 1.15, "safe-life low": 1.15, "safe-life high": 1.35}
	cableCategories = map[string]float64{"bar": 105, "locked-coil": 150, "spiral": 150, "parallel-wires": 160, "parallel-strands": 160}
)

// A curve is an S–N curve.
type curve struct {
	stress
	// category is the symbol of the strength at 2·10⁶ cycles.
	category string
	// legs run from the highest ranges to the lowest.
	legs []leg
}

// A leg is a straight part of a curve. It passes through the strength whose
// symbol is through at millions·10⁶ cycles, and holds down to floor, if it has one.
type leg struct {
	slope, millions int
	through, floor  string
}

// strengths defines γ_Mf and the categories, and returns the curves.
func strengths(c *trace.Calc, stresses []stress) (curves []curve) {
	if !c.Has("γ_Mf") {
		c.Need("ha γ_Mf nincs megadva", "unless γ_Mf is given", "assessment", "consequence")
		material.Cite(c, standard.EC3Fatigue, "table 3.1", "8.3")
		c.Lookup("γ_Mf", strengthFactors[c.Word("assessment")+" "+c.Word("consequence")], "a fáradási szilárdság parciális tényezője", "partial factor for fatigue strength").
			Remark(lang.Join(", ", c.Wording("assessment"), c.Wording("consequence")))
	}
	for _, s := range stresses {
		k := curve{shear, "Δτ_C", []leg{{5, 2, "Δτ_C", "Δτ_L"}}}
		if s == direct {
			k = directCurve(c)
		} else {
			c.Need("a nyírófeszültséghez", "for the shear stress", "Δτ_C")
		}
		curves = append(curves, k)
		if c.Recording() {
			c.Fact(result.Structure, lang.T("Fáradási részletosztály", "Fatigue detail category"), c.Stated(s.delta()+"_C"))
		}
	}
	return curves
}

func directCurve(c *trace.Calc) curve {
	cable := c.Word("cable")
	if cable != "" && !c.Has("Δσ_C") {
		material.Cite(c, standard.EC3Cables, "table 9.1", "8.8")
		c.Lookup("Δσ_C [MPa]", cableCategories[cable], "a húzott elem részletosztálya", "detail category of the tension component").Remark(c.Wording("cable"))
		c.NotChecked("A kábel részletosztálya csak tengelyirányú fárasztásra, megfelelő lehorgonyzással, rezgés- és korrózióvédelemmel érvényes.",
			"The cable's category holds only for axial loading, with proper anchorages and protection against vibration and corrosion.")
	} else {
		c.Need("a normálfeszültséghez", "for the direct stress", "Δσ_C")
	}
	k := curve{stress: direct, category: "Δσ_C"}
	if c.Has("k_s") {
		material.Cite(c, standard.EC3Fatigue, "7.2.2", "8.8")
		c.Let("Δσ_C,red [MPa] = k_s * Δσ_C", "a mérethatással csökkentett fáradási szilárdság", "fatigue strength reduced for size").Eq("7.1")
		k.category = "Δσ_C,red"
	}
	k.legs = []leg{{3, 2, k.category, "Δσ_D"}, {5, 5, "Δσ_D", "Δσ_L"}}
	if cable != "" {
		k.legs = []leg{{4, 2, k.category, k.category}, {6, 2, k.category, ""}}
	}
	return k
}

// cable reports whether it is the curve of a tension component, which has no cut-off.
func (k curve) cable() bool { return k.legs[len(k.legs)-1].floor == "" }

// limits defines the knees of the curve, and cites its clause.
func (k curve) limits(c *trace.Calc) {
	material.Cite(c, standard.EC3Fatigue, "7.1", "8.8")
	switch {
	case k.cable():
		material.Cite(c, standard.EC3Cables, "9.2", "8.8")
	case k.stress == shear:
		c.Let("Δτ_L [MPa] = (2 / 100)^(1/5) * Δτ_C", "levágási határ, 10⁸ ismétlésnél", "cut-off limit, at 10⁸ cycles")
	default:
		c.Let("Δσ_D [MPa] = (2 / 5)^(1/3) * "+k.category, "állandó amplitúdójú fáradási határ, 5·10⁶ ismétlésnél", "constant amplitude fatigue limit, at 5·10⁶ cycles")
		c.Let("Δσ_L [MPa] = (5 / 100)^(1/5) * Δσ_D", "levágási határ, 10⁸ ismétlésnél", "cut-off limit, at 10⁸ cycles")
	}
}
