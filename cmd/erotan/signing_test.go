package main

import (
	"crypto/x509"
	"errors"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/testscript"

	"erotan/cmd/erotan/internal/testkeys"
)

func TestSigning(t *testing.T) { testscript.Run(t, withKeys(t, "testdata/signing")) }

// withKeys are transcripts that start with keys, the sheet rope.md and a
// time-stamp server at $TSA. $TSA/silent never answers, and "await" waits
// until it has been asked.
func withKeys(t *testing.T, folder string) testscript.Params {
	root := testkeys.NewRoot("Test Root")
	issuer := root.Issue("Test Issuer", testkeys.Authority)
	given := map[string][]byte{
		"root.pem":     root.PEM(),
		"designer.p12": issuer.Issue("Tervező", testkeys.RSA).P12(),
		"checker.p12":  issuer.Issue("Ellenőr", testkeys.Valid(-10, 30)).P12(),
		"namesake.p12": issuer.Issue("Tervező", testkeys.Valid(-10, 30)).P12(),
		"expired.p12":  issuer.Issue("Expired", testkeys.Valid(-10, -1)).P12(),
		"early.p12":    issuer.Issue("Early", testkeys.Valid(1, 10)).P12(),
		"cipher.p12":   issuer.Issue("Cipher", testkeys.Usage(x509.KeyUsageKeyAgreement)).P12(),
		"server.p12":   issuer.Issue("Server", testkeys.Usage(x509.KeyUsageDigitalSignature, x509.ExtKeyUsageServerAuth)).P12(),
		"rope.md":      testkeys.Must(os.ReadFile("testdata/signing/rope.md")),
	}
	asked := make(chan bool, 1)
	routes := http.NewServeMux()
	routes.Handle("/", root.Stamper())
	routes.HandleFunc("/silent", func(_ http.ResponseWriter, r *http.Request) {
		_, _ = io.Copy(io.Discard, r.Body)
		asked <- true
		<-r.Context().Done()
	})
	server := httptest.NewServer(routes)
	t.Cleanup(server.Close)

	p := transcripts(folder)
	p.Setup = func(e *testscript.Env) (err error) {
		e.Setenv("TSA", server.URL)
		e.Setenv(passwordVariable, testkeys.Password)
		for name, data := range given {
			err = errors.Join(err, os.WriteFile(filepath.Join(e.WorkDir, name), data, 0o600))
		}
		return err
	}
	common := p.Condition
	p.Condition = func(name string) (bool, error) {
		if _, err := os.Stat("/usr/share/java/preflight.jar"); name == "pdfbox" {
			return err == nil, nil
		}
		return common(name)
	}
	p.Cmds["await"] = func(ts *testscript.TestScript, _ bool, _ []string) {
		select {
		case <-asked:
		case <-time.After(2 * time.Minute):
			ts.Fatalf("the server was not asked")
		}
	}
	return p
}
