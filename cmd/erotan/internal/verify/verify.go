// Package verify examines the bytes of a report or a package. It reads no file,
// uses no network and prints nothing.
package verify

import (
	"bytes"
	"crypto/sha256"
	"crypto/x509"
	"encoding/hex"
	"errors"
	"slices"
	"time"

	"erotan/calc/lang"
	"erotan/cmd/erotan/internal/build"
	"erotan/cmd/erotan/internal/compare"
	"erotan/cmd/erotan/internal/dossier"
	"erotan/outputs/archive"
	"erotan/outputs/signature"
)

// MaxFile is the size of the largest file that is worth reading.
const MaxFile = archive.MaxTotal + 64<<20

// ErrUnknown is the error for what is neither a PDF nor a ZIP file.
var ErrUnknown = lang.T("ez sem PDF, sem csomag", "this is neither a PDF nor a package").Err()

// Options is what a file is judged by.
type Options struct {
	// Program is the name and version of this program.
	Program string
	// Roots are the trusted certificates; nil means the system's.
	Roots *x509.CertPool
	Now   time.Time
}

// Outcome is the answer to one question.
type Outcome string

// The outcomes. Skipped is that of a question that does not apply, or that
// damage leaves open.
const (
	Yes     Outcome = "yes"
	No      Outcome = "no"
	Skipped Outcome = "skipped"
)

// Answer is an outcome with its reasons.
type Answer struct {
	Outcome Outcome
	Reasons []lang.Text
}

// deny turns the answer to no, for reasons that are not empty.
func (a *Answer) deny(reasons ...lang.Text) {
	for _, reason := range reasons {
		if !reason.IsZero() && !slices.Contains(a.Reasons, reason) {
			a.Outcome, a.Reasons = No, append(a.Reasons, reason)
		}
	}
}

// Signature is a signature of the PDF, or of the package around it.
type Signature struct {
	signature.Signature
	OfPackage bool
}

// Result is what was found. The pointers are nil for what could not be read.
type Result struct {
	// SHA256 is the digest of the whole file.
	SHA256    string
	IsPackage bool
	Package   *archive.Package
	PDF       *signature.Document
	Dossier   *dossier.Dossier
	// Foreign marks a sound PDF that carries no calculation.
	Foreign    bool
	Signatures []Signature
	// Intact: nothing changed. Trusted: every signer is. Results and Pages: the
	// attached inputs give the stored results, and the pages that are shown.
	Intact, Trusted, Results, Pages Answer
	// Differences lead from the stored results to today's.
	Differences []compare.Change
	Notes       []lang.Text
}

// OK reports whether no question was answered with no.
func (r *Result) OK() bool {
	return !slices.Contains([]Outcome{r.Intact.Outcome, r.Trusted.Outcome, r.Results.Outcome, r.Pages.Outcome}, No)
}

// Bytes answers all the questions on a PDF or a package. Damage is a result; an
// error means that the data is nothing that this program can judge.
func Bytes(data []byte, o Options) (*Result, error) {
	r, err := Open(data, o)
	if err == nil && r.Dossier != nil {
		err = build.Guarded(func() error { return r.recalculate(o.Program) })
	}
	return r, err
}

// Open is [Bytes] without calculating anything.
func Open(data []byte, o Options) (*Result, error) {
	sum := sha256.Sum256(data)
	open := Answer{Outcome: Skipped}
	r := &Result{SHA256: hex.EncodeToString(sum[:]), Intact: Answer{Outcome: Yes}, Trusted: open, Results: open, Pages: open}
	read := r.readPDF
	if r.IsPackage = bytes.HasPrefix(data, []byte("PK")); r.IsPackage {
		read = r.readPackage
	} else if !bytes.HasPrefix(data, []byte("%PDF")) {
		return nil, ErrUnknown
	}
	err := read(data, signature.Trust{Roots: o.Roots, Time: o.Now})
	if IsForeign(err) || errors.Is(err, archive.ErrNewer) || errors.Is(err, dossier.ErrNewer) {
		return nil, err
	} else if err != nil {
		r.Intact.deny(lang.Of(err))
	}
	r.judgeSignatures()
	return r, nil
}

// IsForeign reports whether an error is that of a sound file of another program.
func IsForeign(err error) bool {
	return errors.Is(err, archive.ErrForeign) || errors.Is(err, signature.ErrEncrypted)
}

func (r *Result) readPDF(data []byte, t signature.Trust) (err error) {
	if r.PDF, err = signature.Open(data); err != nil {
		return err
	}
	found := r.PDF.Verify(t)
	for _, s := range found.Signatures {
		r.Signatures = append(r.Signatures, Signature{Signature: s})
	}
	r.Intact.deny(found.Damage...)
	r.Notes = append(r.Notes, found.Notes...)
	if r.Dossier, err = dossier.Read(r.PDF); errors.Is(err, dossier.ErrForeign) {
		r.Foreign = !r.IsPackage && !bytes.Contains(data, []byte(build.ResultsName))
		r.Results.deny(lang.Of(err))
		return nil
	}
	return err
}

func (r *Result) readPackage(data []byte, t signature.Trust) (err error) {
	if r.Package, err = archive.Read(data, t); err != nil {
		return err
	}
	r.Intact.deny(r.Package.Damage...)
	if seal := r.Package.Seal; seal != nil {
		defer func() { r.Signatures = append(r.Signatures, Signature{*seal, true}) }()
		if seal.Stamp != nil && seal.Stamp.Distrust.IsZero() && r.Intact.Outcome == Yes {
			t.Later = seal.Stamp
		}
	}
	reports := r.members(archive.Report)
	if len(reports) != 1 {
		return lang.T("a csomagban pontosan egy számításnak kell lennie", "the package must hold exactly one report").Err()
	}
	if err := r.readPDF(reports[0].Data, t); errors.Is(err, signature.ErrEncrypted) {
		return lang.Of(err).Err() // the package is ours, so this is damage
	} else if err != nil || r.Dossier == nil {
		return err
	}
	r.matchAttachments()
	return nil
}

func (r *Result) members(roles ...archive.Role) (list []archive.File) {
	for _, f := range r.Package.Files {
		if slices.Contains(roles, f.Role) {
			list = append(list, f)
		}
	}
	return list
}

// matchAttachments holds a package's copies against the PDF's attachments, which
// its signatures protect even where the package has none.
func (r *Result) matchAttachments() {
	if r.Package.Damage != nil {
		return
	}
	copies, attached := r.members(archive.Workbook, archive.Results, archive.Input, archive.Template), r.Dossier.Files()
	for _, f := range slices.Concat(copies, attached) {
		same := func(other archive.File) bool { return other.Path == f.Path && bytes.Equal(other.Data, f.Data) }
		if !slices.ContainsFunc(copies, same) || !slices.ContainsFunc(attached, same) {
			r.Intact.deny(lang.T("{1}: nem egyezik a PDF mellékleteivel", "{1}: it does not agree with the PDF's attachments").With(f.Path))
		}
	}
}

func (r *Result) judgeSignatures() {
	if r.Signatures != nil {
		r.Trusted.Outcome = Yes
		r.Notes = append(r.Notes, lang.T("a tanúsítványok visszavonását a program nem ellenőrizte", "revocation of the certificates was not checked"))
	} else if r.Intact.Outcome == Yes {
		r.Trusted.Reasons = []lang.Text{lang.T("nincs aláírva, így a szándékos módosítás nem zárható ki", "it is not signed, so a deliberate change cannot be ruled out")}
	}
	for _, s := range r.Signatures {
		if !s.Damage.IsZero() {
			r.Intact.deny(lang.Join(": ", lang.Same(s.Signer), s.Damage))
		}
		if !s.Distrust.IsZero() {
			r.Trusted.deny(lang.Join(": ", lang.Same(s.Signer), s.Distrust))
		}
	}
	if warning := r.SelfChecked(); !warning.IsZero() {
		r.Notes = append(r.Notes, warning)
	}
	if r.Package != nil && r.Package.Seal == nil && r.members(archive.Extra) != nil {
		r.Notes = append(r.Notes, lang.T("a csomag nincs aláírva: a kiegészítő fájlokat csak a lenyomatuk védi", "the package is not signed: only their digests protect its extras"))
	}
}

// SelfChecked warns if one certificate has signed in both the designer's and the
// checker's place. Otherwise it is empty.
func (r *Result) SelfChecked() lang.Text {
	for _, designer := range r.Signatures {
		same := func(s Signature) bool { return s.Place == "checker" && s.Certificate.Equal(designer.Certificate) }
		if designer.Place == "designer" && designer.Certificate != nil && slices.ContainsFunc(r.Signatures, same) {
			return lang.T(
				"figyelem: a tervező és az ellenőr helyén ugyanazzal a tanúsítvánnyal írtak alá ({1}), így az aláírások nem igazolnak független ellenőrzést",
				"warning: one certificate ({1}) has signed as both designer and checker, so the signatures show no independent check").With(designer.Signer)
		}
	}
	return lang.Text{}
}
