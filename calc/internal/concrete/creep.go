package concrete

import (
	"strconv"

	"erotan/calc/figure"
	"erotan/calc/internal/declare"
	"erotan/calc/internal/sketch"
	"erotan/calc/internal/standard"
	"erotan/calc/internal/trace"
	"erotan/calc/lang"
	"erotan/calc/spec"
)

func creepType() *trace.Type {
	return &trace.Type{Run: creepAndShrinkage, Type: spec.Type{
		Name:  lang.T("kúszás", "creep"),
		Title: lang.T("A beton kúszása és zsugorodása", "Creep and shrinkage of concrete"),
		About: lang.T(
			"Kúszási tényező és zsugorodás az MSZ EN 1992-1-1 3.1.4 és B melléklete szerint, 20 °C-os érlelésre, valamint a beton jellemzői a megterheléskor (3.1.2, 3.1.3). Ha t nincs megadva, az eredmények végértékek.",
			"Creep coefficient and shrinkage to MSZ EN 1992-1-1 3.1.4 and annex B, for curing at 20 °C, and the properties of the concrete at loading (3.1.2, 3.1.3). Unless t is given, the results are final values."),
		Inputs: declare.Inputs(
			concreteInput(), aggregateInput(),
			declare.Choice(lang.T("cement", "cement"), "a cement osztálya: S lassan, N normálisan, R gyorsan szilárduló", "class of the cement: S slow, N normal, R rapid hardening",
				declare.Words("N", "R", "S")...).By(standard.EC2, "3.1.2(6)"),
			declare.Number("RH", "%", "a környezet relatív páratartalma", "relative humidity of the surroundings").Within(40, 100).By(standard.EC2, "3.1.4(5)"),
			declare.Number("A_c", "mm2", "a betonkeresztmetszet területe", "area of the concrete section").Positive().Usually(5000, 5e7).Opt(),
			declare.Number("u", "mm", "a száradásnak kitett kerület", "perimeter exposed to drying").Positive().Usually(200, 2e5).Opt(),
			declare.Number("h_0", "mm", "elméleti vastagság", "notional size").
				Advise(", A_c és u helyett", ", instead of A_c and u").Positive().Usually(40, 3000).Opt(),
			declare.Number("t_0", "day", "a beton kora a megterheléskor", "age of the concrete at loading").AtLeast(1).Usually(1, 40000),
			declare.Number("t_s", "day", "a beton kora az utókezelés végén", "age of the concrete at the end of curing").Positive().Usually(0.5, 90).Or("1 day"),
			declare.Number("t", "day", "a beton kora a vizsgált időpontban", "age of the concrete at the time considered").Positive().Opt(),
			declare.Number("σ_c", "MPa", "a beton tartós nyomófeszültsége", "sustained compressive stress of the concrete").Positive().Opt(),
		),
		Results: []spec.Result{
			declare.Result("φ", "kúszási tényező", "creep coefficient"),
			declare.Result("ε_cs", "teljes zsugorodás", "total shrinkage"),
			declare.Result("ε_cd", "száradási zsugorodás", "drying shrinkage"),
			declare.Result("ε_ca", "autogén zsugorodás", "autogenous shrinkage"),
			declare.Result("f_ck,t0", "a nyomószilárdság karakterisztikus értéke a megterheléskor", "characteristic compressive strength at loading"),
			declare.Result("f_ctm,t0", "a húzószilárdság várható értéke a megterheléskor", "mean tensile strength at loading"),
			declare.Result("E_cm,t0", "rugalmassági modulus a megterheléskor", "modulus of elasticity at loading"),
		},
		NotChecked: []lang.Text{lang.T("A hőérlelés és a 20 °C-tól eltérő hőmérséklet hatása (B.10).", "The effect of heat curing, and of temperatures other than 20 °C (B.10).")},
		Examples: []spec.Example{{
			Title:  lang.T("Beltéri gerenda kúszása és zsugorodása", "Creep and shrinkage of an indoor beam"),
			Values: [][2]string{{"concrete", "C25/30"}, {"cement", "N"}, {"RH", "50 %"}, {"A_c", "150000 mm2"}, {"u", "1300 mm"}, {"t_0", "28 day"}},
		}, {
			Title: lang.T("Korán megfeszített tartó egy év múlva", "A girder stressed early, after a year"),
			Values: [][2]string{
				{"concrete", "C40/50"}, {"cement", "R"}, {"RH", "80 %"}, {"h_0", "160 mm"}, {"t_0", "7 day"}, {"t_s", "3 day"}, {"t", "1 year"}, {"σ_c", "17 MPa"},
			},
		}},
	}}
}

// cementClasses hold s of 3.1.2(6), α of (B.9), and α_ds1 and α_ds2 of (B.11).
var cementClasses = map[string]struct{ s, alpha, ds1, ds2 float64 }{
	"S": {0.38, -1, 3, 0.13}, "N": {0.25, 0, 4, 0.12}, "R": {0.2, 1, 6, 0.11},
}

func creepAndShrinkage(c *trace.Calc) {
	characteristicValues(c, meanStrengths, modulus)
	c.Clause(standard.EC2, "3.1.4")
	if c.Has("t") {
		c.Require("t > max(t_0; t_s)", "t", "a vizsgált időpont legyen a megterhelés és az utókezelés vége után", "the time considered must follow the loading and the end of curing")
	}
	if !c.Has("h_0") {
		c.Need("az elméleti vastagsághoz, ha h_0 nincs megadva", "for the notional size, unless h_0 is given", "A_c", "u")
		c.Let("h_0 [mm] = 2 * A_c / u", "elméleti vastagság", "notional size").By(standard.EC2, "B.1").Eq("B.6")
	}
	c.Heading("A beton a megterheléskor", "The concrete at loading")
	concreteAtLoading(c)
	c.Heading("Kúszás", "Creep")
	notionalCreep(c)
	creepAtTime(c)
	c.Heading("Zsugorodás", "Shrinkage")
	shrinkageStrain(c)
	drawCreep(c)
}

// concreteAtLoading defines the strengths and the modulus at the age t_0.
func concreteAtLoading(c *trace.Calc) {
	c.Clause(standard.EC2, "3.1.2(6)")
	c.Lookup("s", cementClasses[c.Word("cement")].s, "a cement szilárdulási tényezője", "hardening coefficient of the cement")
	c.Let("β_cc = exp(s * (1 - sqrt(28 day / t_0)))", "a szilárdulás mértéke", "degree of hardening").Eq("3.2")
	c.Let("f_cm,t0 [MPa] = β_cc * f_cm", "a nyomószilárdság várható értéke", "mean compressive strength").Eq("3.1")
	compressive, tensile := "f_ck", "β_cc^(2/3)"
	if c.When("t_0 < 28 day") {
		compressive, tensile = "f_cm,t0 - 8 MPa", "β_cc"
	}
	c.Clause(standard.EC2, "3.1.2(5)")
	if c.Has("σ_c") {
		c.Require("t_0 > 3 day", "t_0", "ilyen fiatal beton szilárdságát vizsgálattal kell meghatározni", "the strength of so young a concrete must come from tests")
	}
	if c.Branch("t_0 > 3 day", lang.Text{}, lang.T("a karakterisztikus szilárdságot vizsgálattal kell meghatározni", "the characteristic strength must come from tests")) {
		c.Let("f_ck,t0 [MPa] = "+compressive, "a nyomószilárdság karakterisztikus értéke", "characteristic compressive strength")
	}
	c.Let("f_ctm,t0 [MPa] = "+tensile+" * f_ctm", "a húzószilárdság várható értéke", "mean tensile strength").By(standard.EC2, "3.1.2(9)").Eq("3.4")
	c.Let("E_cm,t0 [GPa] = (f_cm,t0 / f_cm)^0.3 * E_cm", "rugalmassági modulus", "modulus of elasticity").By(standard.EC2, "3.1.3(3)").Eq("3.5")
}

// notionalCreep defines φ_0 and β_H from f_cm, RH, h_0, t_0 and the input "cement".
func notionalCreep(c *trace.Calc) {
	c.Clause(standard.EC2, "B.1")
	humidity, lower, upper, form := "1 + (1 - RH) / (0.1 * h_0[mm]^(1/3))", "250", "1500", "a"
	if c.When("f_cm > 35 MPa") {
		for i, power := range []string{"0.7", "0.2", "0.5"} {
			c.At(strconv.Itoa(i+1)).Let("α_# = (35 MPa / f_cm)^"+power, "a szilárdság hatása", "effect of the strength").Eq("B.8c")
		}
		humidity, lower, upper, form = "("+humidity+" * α_1) * α_2", "250 * α_3", "1500 * α_3", "b"
	}
	c.Let("φ_RH = "+humidity, "a páratartalom tényezője", "factor of the humidity").Eq("B.3" + form)
	c.Let("β_fcm = 16.8 / sqrt(f_cm[MPa])", "a szilárdság tényezője", "factor of the strength").Eq("B.4")
	age := "t_0"
	if alpha := cementClasses[c.Word("cement")].alpha; alpha != 0 {
		age = "t_0,c"
		c.Lookup("α", alpha, "a cement kitevője", "exponent of the cement").Eq("B.9")
		c.Let("t_0,c [day] = max(t_0 * (9 / (2 + t_0[day]^1.2) + 1)^α; 0.5 day)", "a cement szerint módosított kor", "age adjusted for the cement").Eq("B.9")
	}
	c.Let("β_t0 = 1 / (0.1 + "+age+"[day]^0.2)", "a megterhelési kor tényezője", "factor of the age at loading").Eq("B.5")
	c.Let("φ_0 = φ_RH * β_fcm * β_t0", "a kúszási tényező alapértéke", "notional creep coefficient").Eq("B.2")
	c.Let("β_H [day] = min(1.5 * (1 + (1.2 * RH)^18) * h_0[mm] + "+lower+"; "+upper+")", "a kúszás időállandója", "time constant of creep").Eq("B.8" + form)
}

// The shares of the final creep, drying shrinkage and autogenous shrinkage at an age.
func creepShare(age string) string {
	return "((" + age + " - t_0) / (β_H + " + age + " - t_0))^0.3"
}
func dryingShare(age string) string {
	return "(" + age + " - t_s) / (" + age + " - t_s + t_ds)"
}
func autogenousShare(age string) string { return "(1 - exp(-0.2 * sqrt(" + age + "[day])))" }

// creepAtTime defines φ, at the age t or finally.
func creepAtTime(c *trace.Calc) {
	creep, equation := "φ_0", "B.1"
	if c.Has("t") {
		c.Let("β_c = "+creepShare("t"), "a kúszás időbeli lefolyása", "development of creep with time").Eq("B.7")
		creep += " * β_c"
	}
	if !c.Has("σ_c") {
		c.NotChecked("A nemlineáris kúszás, ha a tartós nyomófeszültség nagyobb, mint 0,45·f_ck,t0 (3.1.4(4)).", "Non-linear creep, where the sustained compression exceeds 0.45·f_ck,t0 (3.1.4(4)).")
	} else {
		c.Clause(standard.EC2, "3.1.4(4)")
		c.Require("σ_c < f_ck,t0", "σ_c", "a feszültség eléri a beton szilárdságát", "the stress reaches the strength of the concrete")
		equation = ""
		if c.Branch("σ_c > 0.45 * f_ck,t0", lang.T("a kúszás nemlineáris", "creep is non-linear"), lang.T("a kúszás lineáris", "creep is linear")) {
			creep, equation = creep+" * exp(1.5 * (σ_c / f_ck,t0 - 0.45))", "3.7"
		}
	}
	c.Let("φ = "+creep, "kúszási tényező", "creep coefficient").Eq(equation)
	c.Alias("creep", "φ")
}

// notionalSizeFactor returns the formula of k_h, interpolated in table 3.3.
func notionalSizeFactor(c *trace.Calc) string {
	switch {
	case c.When("h_0 <= 100 mm"):
		return "1"
	case c.When("h_0 <= 200 mm"):
		return "1 - 0.15 * (h_0 - 100 mm) / (100 mm)"
	case c.When("h_0 <= 300 mm"):
		return "0.85 - 0.1 * (h_0 - 200 mm) / (100 mm)"
	case c.When("h_0 < 500 mm"):
		return "0.75 - 0.05 * (h_0 - 300 mm) / (200 mm)"
	}
	return "0.7"
}

// shrinkageStrain defines ε_cd, ε_ca and ε_cs, at the age t or finally.
func shrinkageStrain(c *trace.Calc) {
	cement := cementClasses[c.Word("cement")]
	c.Clause(standard.EC2, "B.2")
	c.Lookup("α_ds1", cement.ds1, "a cement első tényezője", "first coefficient of the cement")
	c.Lookup("α_ds2", cement.ds2, "a cement második tényezője", "second coefficient of the cement")
	c.Let("β_RH = 1.55 * (1 - RH^3)", "a páratartalom tényezője", "factor of the humidity").Eq("B.12")
	c.Let("ε_cd,0 [‰] = 0.85 * (220 + 110 * α_ds1) * exp(-α_ds2 * f_cm / (10 MPa)) * 10^-6 * β_RH", "a száradási zsugorodás alapértéke", "basic drying shrinkage").Eq("B.11")
	c.Clause(standard.EC2, "3.1.4(6)")
	c.Let("k_h = "+notionalSizeFactor(c), "az elméleti vastagság tényezője", "factor of the notional size").By(standard.EC2, "table 3.3")
	c.Let("t_ds [day] = 0.04 * sqrt(h_0[mm]^3)", "a száradás időállandója", "time constant of drying").Eq("3.10")
	c.Let("ε_ca,0 [‰] = 2.5 * (f_ck / (1 MPa) - 10) * 10^-6", "az autogén zsugorodás végértéke", "final autogenous shrinkage").Eq("3.12")
	drying := "k_h * ε_cd,0"
	if c.Has("t") {
		c.Let("β_ds = "+dryingShare("t"), "a száradás időbeli lefolyása", "development of drying with time").Eq("3.10")
		c.Let("β_as = "+autogenousShare("t"), "az autogén zsugorodás időbeli lefolyása", "development of autogenous shrinkage with time").Eq("3.13")
		c.Let("ε_ca [‰] = β_as * ε_ca,0", "autogén zsugorodás", "autogenous shrinkage").Eq("3.11")
		drying = "β_ds * " + drying
	} else {
		c.Alias("ε_ca", "ε_ca,0")
	}
	c.Let("ε_cd [‰] = "+drying, "száradási zsugorodás", "drying shrinkage").Eq("3.9")
	c.Let("ε_cs [‰] = ε_cd + ε_ca", "teljes zsugorodás", "total shrinkage").Eq("3.8")
}

// drawCreep plots linear creep and shrinkage against the age.
func drawCreep(c *trace.Calc) {
	if !c.Recording() {
		return
	}
	var ages, creep, shrinkage []float64
	for i, days := range []string{"1", "10", "30", "100", "300", "1000", "3000", "10000", "36500"} {
		q := c.At("g" + strconv.Itoa(i+1)).Quiet()
		ages = append(ages, q.Let("t_# [day] = max(t_0; t_s) + "+days+" day", "a görbe pontja: kor", "point of the curve: age").Step.Number())
		creep = append(creep, q.Let("φ_# = φ_0 * "+creepShare("t_#"), "a görbe pontja: kúszás", "point of the curve: creep").By(standard.EC2, "B.1").Step.Number())
		shrinkage = append(shrinkage, q.Let("ε_cs,# [‰] = k_h * ε_cd,0 * "+dryingShare("t_#")+" + ε_ca,0 * "+autogenousShare("t_#"),
			"a görbe pontja: zsugorodás", "point of the curve: shrinkage").Step.Number())
	}
	c.Draw(func() figure.Figure {
		var s sketch.Sketch
		age := lang.T("a beton kora [nap]", "age of the concrete [days]")
		growth(&s, 0, ages, creep, age, lang.Same("φ"))
		growth(&s, 82, ages, shrinkage, age, lang.Same("ε_cs [‰]"))
		return s.Figure(lang.T("A lineáris kúszás és a zsugorodás időbeli lefolyása", "Linear creep and shrinkage over time"))
	})
}
