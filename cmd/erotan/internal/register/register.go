// Package register verifies every report and package in a folder, and lists them.
package register

import (
	"crypto/x509"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"erotan/calc/lang"
	"erotan/cmd/erotan/internal/files"
	"erotan/cmd/erotan/internal/verify"
)

// notice is how long before its expiry a certificate is listed.
const notice = 90 * 24 * time.Hour

// Entry is one file. It keeps none of the file's bytes, as an archive may be
// larger than the memory.
type Entry struct {
	// Path is slash-separated, from the folder.
	Path string `json:"path"`
	verify.JSON
	// SupersededBy are the paths of the intact packages that name this one.
	SupersededBy []string `json:"superseded_by"`
	Expiring     []Expiry `json:"expiring"`
	// Findings are the reasons of each no, and the warnings.
	Findings                []lang.Text `json:"-"`
	state, verdict, signers lang.Text
}

// Expiry is a certificate that has expired, or soon will.
type Expiry struct {
	Name    string    `json:"name"`
	Expires time.Time `json:"expires"`
	Expired bool      `json:"expired"`
}

// Register is the state of a folder.
type Register struct {
	OK      bool     `json:"ok"`
	Entries []*Entry `json:"files"`
	// Others are the PDF and ZIP files of other programs.
	Others []string `json:"others"`
}

// Scan verifies the PDF, ASiC-E and ZIP files in a folder and beneath it.
func Scan(folder string, o verify.Options) (*Register, error) {
	r := &Register{OK: true, Entries: []*Entry{}, Others: []string{}}
	err := fs.WalkDir(os.DirFS(folder), ".", func(name string, entry fs.DirEntry, err error) error {
		full := filepath.Join(folder, filepath.FromSlash(name))
		switch {
		case err != nil && name == ".":
			return files.CannotRead(folder, err)
		case err != nil:
			r.addUnreadable(name, files.CannotRead(full, err))
		case strings.HasPrefix(entry.Name(), "._"): // macOS keeps a file's attributes in these
		case !entry.IsDir() && slices.Contains([]string{".pdf", ".asice", ".sce", ".zip"}, strings.ToLower(path.Ext(name))):
			r.add(name, full, o)
		}
		return nil
	})
	r.link()
	return r, err
}

func (r *Register) add(name, full string, o verify.Options) {
	data, err := files.Read(full, verify.MaxFile)
	var found *verify.Result
	if err == nil {
		found, err = verify.Bytes(data, o)
	}
	if verify.IsForeign(err) || err == nil && found.Foreign {
		r.Others = append(r.Others, name)
		return
	} else if err != nil {
		r.addUnreadable(name, err)
		return
	}
	e := &Entry{Path: name, JSON: found.JSON(), SupersededBy: []string{}, Expiring: []Expiry{}, state: found.State(), verdict: found.Verdict()}
	for _, s := range found.Signatures {
		e.signers = lang.Join("; ", e.signers, s.Who())
		e.watch(s.Signer, s.Certificate, o.Now)
		if s.Stamp != nil {
			e.watch(s.Stamp.Authority, s.Stamp.Certificate, o.Now)
		}
	}
	for _, q := range found.Questions() {
		if q.Outcome == verify.No {
			e.Findings = append(e.Findings, abridged(q.Reasons)...)
		}
	}
	if warning := found.SelfChecked(); !warning.IsZero() {
		e.Findings = append(e.Findings, warning)
	}
	r.Entries, r.OK = append(r.Entries, e), r.OK && e.OK
}

// abridged leaves a long list to the verification of the file itself.
func abridged(reasons []lang.Text) []lang.Text {
	const most = 5
	if len(reasons) <= most {
		return reasons
	}
	return append(reasons[:most:most], lang.T("és még {1}", "and {1} more").With(strconv.Itoa(len(reasons)-most)))
}

func (r *Register) addUnreadable(name string, err error) {
	open := verify.Answer{Outcome: verify.Skipped}
	found := verify.Result{Intact: verify.Answer{Outcome: verify.No, Reasons: []lang.Text{lang.Of(err)}}, Trusted: open, Results: open, Pages: open}
	e := &Entry{Path: name, JSON: found.JSON(), SupersededBy: []string{}, Expiring: []Expiry{}, Findings: found.Intact.Reasons, state: lang.T("olvashatatlan", "unreadable")}
	e.State, e.Kind, e.Intact.Answer = e.state.EN, "", verify.Skipped
	r.Entries, r.OK = append(r.Entries, e), false
}

func (e *Entry) watch(name string, c *x509.Certificate, now time.Time) {
	if c == nil || c.NotAfter.After(now.Add(notice)) {
		return
	}
	if expiry := (Expiry{name, c.NotAfter.UTC(), now.After(c.NotAfter)}); !slices.Contains(e.Expiring, expiry) {
		e.Expiring = append(e.Expiring, expiry)
	}
}

// link finds each package's predecessor by its digest, whatever it is now called.
func (r *Register) link() {
	byDigest := map[string][]*Entry{}
	for _, e := range r.Entries {
		byDigest[e.SHA256] = append(byDigest[e.SHA256], e)
	}
	for _, e := range r.Entries {
		if e.Supersedes == nil || e.Intact.Answer != verify.Yes {
			continue
		}
		for _, earlier := range byDigest[e.Supersedes.SHA256] {
			earlier.SupersededBy = append(earlier.SupersededBy, e.Path)
		}
		if byDigest[e.Supersedes.SHA256] == nil {
			absent := lang.T("az előzménye ({1}) nincs meg változatlanul a mappában", "the package that it supersedes ({1}) is not in the folder unchanged").With(e.Supersedes.Name)
			e.Findings, e.Notes = append(e.Findings, absent), append(e.Notes, absent.EN)
		}
	}
}

// Columns heads the cells of [Entry.Row].
var Columns = []lang.Text{
	lang.T("Fájl", "File"), lang.T("Építmény", "Project"), lang.T("Munkaszám", "Job"), lang.T("Változat", "Revision"),
	lang.T("Állapot", "State"), lang.T("Eredmény", "Verdict"), lang.T("Aláírók", "Signers"),
	lang.T("Felváltotta", "Superseded by"), lang.T("Lejáró tanúsítvány", "Expiring certificates"),
}

// Row returns the entry's cells.
func (e *Entry) Row() []lang.Text {
	var expiring lang.Text
	for _, x := range e.Expiring {
		wording := lang.T("{1}: lejár {2}", "{1}: expires {2}")
		if x.Expired {
			wording = lang.T("{1}: lejárt {2}", "{1}: expired {2}")
		}
		expiring = lang.Join("; ", expiring, wording.With(x.Name, x.Expires.Format(time.DateOnly)))
	}
	return []lang.Text{
		lang.Same(e.Path), lang.Same(e.Project["project"]), lang.Same(e.Project["job"]), lang.Same(e.Project["revision"]),
		e.state, e.verdict, e.signers, lang.Same(strings.Join(e.SupersededBy, "; ")), expiring,
	}
}
