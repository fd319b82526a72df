package xaml

import (
	"io"

	"github.com/eddy/eddy/internal/scenariofile"
	"github.com/eddy/eddy/internal/xamlreader"
)

// Document is XAML that has been read. It never changes, so any
// goroutine may use it.
type Document struct{ model *scenariofile.Scenario }

// Load reads the elements that are written in place in a file, and no templates.
// An error names the file and the line.
func Load(path string) (*Document, error) {
	file, err := scenariofile.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return Read(file, path)
}

// LoadExpanded is [Load] for asking where the events of a whole window would go. The tree
// also has one instance of each template where it is used, the trees of user controls, and
// the handlers that x:Bind names. Others are the files, or folders of files, that hold those
// user controls, and styles and other resources.
func LoadExpanded(path string, others ...string) (*Document, error) {
	model, err := xamlreader.LoadOne(path, others...)
	if err != nil {
		return nil, err
	}
	return &Document{model}, nil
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
