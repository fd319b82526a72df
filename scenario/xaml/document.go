package xaml

import (
	"io"

	"github.com/eddy/eddy/internal/scenariofile"
	"github.com/eddy/eddy/internal/xamlreader"
)

// Document is a XAML file that has been read. It never changes, so any
// goroutine may use it.
type Document struct{ model *scenariofile.Scenario }

// Load reads the XAML in a file. An error names the file and the line.
func Load(path string) (*Document, error) {
	file, err := scenariofile.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return Read(file, path)
}

// Read is [Load] for XAML that is in no file. Errors and warnings call it name.
func Read(from io.Reader, name string) (*Document, error) {
	model, err := xamlreader.Read(from, name)
	if err != nil {
		return nil, err
	}
	return &Document{model}, nil
}

// Warnings returns, in the order of their lines, what was left out or may have
// been misread, such as a binding or an attribute that may be an unknown event.
func (d *Document) Warnings() []error {
	warnings := make([]error, len(d.model.Warnings))
	for i, warning := range d.model.Warnings {
		warnings[i] = warning
	}
	return warnings
}
