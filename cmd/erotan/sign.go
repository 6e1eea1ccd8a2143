package main

import (
	"cmp"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"erotan/calc/lang"
	"erotan/cmd/erotan/internal/compare"
	"erotan/cmd/erotan/internal/files"
	"erotan/cmd/erotan/internal/verify"
	"erotan/outputs/signature"
)

type signFlags struct {
	key           keyFlags
	output, place string
	allowFailed   bool
}

func (a *app) signCommand() *cobra.Command {
	var flags signFlags
	c := &cobra.Command{
		Use:   a.text("sign PDF --key FÁJL.p12 [-o KIMENET]", "sign PDF --key FILE.p12 [-o OUT]"),
		Short: a.text("A számítás elektronikus aláírása (PAdES)", "Sign a report (PAdES)"),
		Args:  arguments(1, 1),
		RunE: func(c *cobra.Command, args []string) error {
			if flags.key.file == "" {
				return usageError(c, lang.T("hiányzik a --key kapcsoló", "--key is missing"))
			}
			return a.sign(args[0], flags)
		},
	}
	a.keyFlags(c, &flags.key)
	c.Flags().StringVarP(&flags.output, "output", "o", "", a.text("az aláírt `FÁJL`; alapesetben NÉV-signed.pdf", "the signed `FILE`; by default NAME-signed.pdf"))
	c.Flags().StringVar(&flags.place, "place", "", a.text(
		"az aláírás helye: `tervező|ellenőr|tervellenőr|nyilatkozat`; alapesetben az aláírólap következő üres helye",
		"where to sign: `designer|checker|verifier|declaration`; by default the next empty place of the signature sheet"))
	c.Flags().BoolVar(&flags.allowFailed, "allow-failed", false, a.text("akkor is aláírja, ha egy ellenőrzés nem felel meg", "sign even if a check fails"))
	return c
}

func (a *app) sign(path string, flags signFlags) error {
	output := cmp.Or(flags.output, signedName(path))
	if err := files.Absent(output); err != nil {
		return err
	}
	_, r, err := a.soundReport(path)
	if err != nil {
		return err
	}
	place, err := r.PDF.FreePlace(placeID(flags.place))
	if err != nil {
		return located(path, err)
	}
	if fails(r) && !flags.allowFailed {
		return located(path, lang.T(
			"a számításban van olyan ellenőrzés, amely NEM FELEL MEG; ha így is aláírja, adja meg az --allow-failed kapcsolót",
			"a check of the report is NOT ADEQUATE; to sign it all the same, give --allow-failed").Err())
	}
	a.warnOfDifferences(path, r)
	if flags.place == "" && slices.ContainsFunc(r.Signatures, func(s verify.Signature) bool { return s.Place == "" }) {
		a.note(lang.T(
			"{1}: figyelem: egy korábbi aláírás egyik helyen sem áll; ha az Ön helye nem „{2}”, adja meg a --place kapcsolóval",
			"{1}: warning: an earlier signature stands in none of the places; if yours is not \"{2}\", name it with --place").WithText(lang.Same(path), verify.PlaceName(place)))
	}
	key, err := a.loadKey(flags.key)
	if err != nil {
		return err
	}
	signed, err := r.PDF.Sign(key, place, signature.Options{Time: time.Now(), Authority: flags.key.authority})
	if err != nil {
		return err
	}
	after, err := verify.Open(signed, trustNobody())
	if err != nil {
		return located(path, err)
	}
	if err := files.Create([]files.File{{Path: output, Data: signed}}); err != nil {
		return err
	}
	if warning := after.SelfChecked(); !warning.IsZero() {
		a.note(lang.Join(": ", lang.Same(output), verify.OneLine(warning)))
	}
	a.print(lang.T("{1}: aláírva ({2})", "{1}: signed ({2})").WithText(lang.Same(output), verify.PlaceName(place)))
	return nil
}

// fails reports whether a check fails, in the stored results or in today's.
func fails(r *verify.Result) bool {
	for _, d := range r.Differences {
		if d.Kind == compare.Verdict && d.New == compare.VerdictWord(false) {
			return true
		}
	}
	return !r.Dossier.Results.OK
}

func placeID(name string) string {
	for _, place := range verify.Places {
		if place.Is(name) {
			return place.EN
		}
	}
	return name
}

// signedName gives NAME-signed.pdf for NAME.pdf, then NAME-signed-2.pdf, and so on.
func signedName(path string) string {
	stem := strings.TrimSuffix(path, filepath.Ext(path))
	m := regexp.MustCompile(`^(.*-signed)(?:-(\d{1,3}))?$`).FindStringSubmatch(stem)
	if m == nil {
		return stem + "-signed.pdf"
	}
	count, _ := strconv.Atoi(m[2])
	return m[1] + "-" + strconv.Itoa(max(count, 1)+1) + ".pdf"
}

// soundReport reads a report that is to be signed or packed, and refuses a
// damaged one. Who trusts its signers is left to verify.
func (a *app) soundReport(path string) ([]byte, *verify.Result, error) {
	data, r, err := examine(path, verify.Bytes, trustNobody())
	if err != nil {
		return nil, nil, err
	}
	if r.IsPackage {
		return nil, nil, located(path, lang.T("ide az „erotan build” által írt PDF kell", "a PDF written by \"erotan build\" is needed here").Err())
	}
	return data, r, refusal(path, r)
}

// refusal is the error for a file that is damaged or carries no calculation.
func refusal(path string, r *verify.Result) error {
	reasons := r.Intact.Reasons
	if reasons == nil && r.Dossier == nil {
		reasons = r.Results.Reasons
	}
	if reasons == nil {
		return nil
	}
	return located(path, verify.OneLine(lang.Join("; ", reasons...)).Err())
}

// warnOfDifferences says where a report is not what its inputs give today.
func (a *app) warnOfDifferences(path string, r *verify.Result) {
	if r.Results.Outcome == verify.No || r.Pages.Outcome == verify.No {
		a.note(lang.T(
			"{1}: figyelem: a mellékelt adatokból most nem ez a dokumentum adódik; az eltéréseket az „erotan verify” sorolja fel",
			"{1}: warning: the attached inputs do not give this report now; \"erotan verify\" lists the differences").With(path))
		a.raise(exitFailed)
	}
}
