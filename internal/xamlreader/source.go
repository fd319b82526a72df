package xamlreader

import (
	"io"
	"io/fs"
	"net/url"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"sort"
	"strings"

	"github.com/eddy/eddy/internal/scenariofile"
)

// A source is one file.
type source struct {
	path    string // absolute, in lower case and with forward slashes, for comparing
	stem    string // its name with no extension
	base    int    // the line before its first
	root    *node
	dialect dialect
	class   string          // the type that it defines, with its namespace
	names   map[string]bool // of its objects
	app     *source         // the Application that it belongs to, or nil
	wanted  bool            // another file has its type or its resources
	used    bool            // something of it is in a tree
}

// A program is the files that are read together.
type program struct {
	files    []*source
	nextBase int
	serials  int32
	byType   map[string][]*source // by the last part of their class
	byName   map[string][]*source // by the last part of their path
}

func load(r *reader, paths []string) (*scenariofile.Scenario, error) {
	r.expands = true
	seen := map[string]bool{}
	for i, given := range paths {
		files, inFolder, err := filesAt(given)
		if inFolder && i == 0 && r.oneWindow {
			files, inFolder, err = []string{given}, false, nil // which Open refuses
		}
		for j := 0; err == nil && r.fault == nil && j < len(files); j++ {
			if key := absolute(files[j]); !seen[key] {
				seen[key] = true
				err = r.addFile(files[j], inFolder)
			}
		}
		if err != nil {
			return nil, err
		}
	}
	if len(r.files) == 0 && r.fault == nil {
		return nil, r.sortedWarnings()[0]
	}
	return r.result()
}

// filesAt returns the XAML in a folder, but for what tools put there, or else just the path.
func filesAt(given string) (files []string, inFolder bool, err error) {
	if info, err := os.Stat(given); err != nil || !info.IsDir() {
		return []string{given}, false, nil //nolint:nilerr // opening it gives the error
	}
	err = fs.WalkDir(os.DirFS(given), ".", func(found string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return &scenariofile.Error{File: given, Message: err.Error()}
		case entry.IsDir() && found != "." && (entry.Name() == "bin" || entry.Name() == "obj" || entry.Name()[0] == '.'):
			return fs.SkipDir
		case namedAsXAML(found) && entry.Name()[0] != '.':
			file := filepath.Join(given, found)
			if info, err := os.Stat(file); err == nil && info.Mode().IsRegular() {
				files = append(files, file)
			}
		}
		return nil
	})
	if err == nil && len(files) == 0 {
		err = &scenariofile.Error{File: given, Message: "this is a folder, and it has no .xaml or .axaml file"}
	}
	return files, true, err
}

// addFile passes over a bad file if it was only found in a folder.
func (r *reader) addFile(name string, inFolder bool) error {
	file, err := scenariofile.Open(name)
	if err != nil {
		return err
	}
	defer file.Close()
	base, values := r.nextBase, r.values
	r.add(file, name, sizeOf(file))
	switch {
	case r.fault == nil:
	case inFolder:
		r.warn(base+r.fault.Line, "%s; the file is left out", r.fault.Message)
		r.fault, r.values = nil, values
	case !namedAsXAML(name):
		r.fault.Message += " (only XAML can be given with other files)"
	}
	return nil
}

func absolute(name string) string {
	if full, err := filepath.Abs(name); err == nil {
		name = full
	}
	return filepath.ToSlash(name)
}

func (r *reader) add(from io.Reader, name string, size int64) {
	file := &source{path: strings.ToLower(absolute(name)), base: r.nextBase, names: map[string]bool{}}
	file.stem = strings.TrimSuffix(filepath.Base(name), filepath.Ext(name))
	r.Sources = append(r.Sources, scenariofile.Source{File: name, Base: file.base})
	text := r.decode(from, size, file.base)
	r.nextBase += lines(text) + 2
	if r.fault == nil {
		file.root = r.parse(text, file.base)
	}
	if r.fault != nil {
		return
	}
	file.dialect, file.class = dialectOf(file.root), file.stem
	if class, ok := file.root.directive("Class"); ok {
		file.class = class.value
	}
	r.files = append(r.files, file)
	r.byName[path.Base(file.path)] = append(r.byName[path.Base(file.path)], file)
	if file.holdsElements() {
		short := file.class[strings.LastIndexByte(file.class, '.')+1:]
		r.byType[short] = append(r.byType[short], file)
	}
}

func (s *source) isApp() bool { return lastWord(s.root.local) == "Application" }

func (s *source) holdsElements() bool { return isElement(s.root) && !s.root.isProperty() && !s.isApp() }

func (p *program) sourceAt(line int) *source {
	return p.files[sort.Search(len(p.files), func(i int) bool { return p.files[i].base > line })-1]
}

// link finds out which files belong together.
func (r *reader) link() {
	apps := slices.DeleteFunc(slices.Clone(r.files), func(file *source) bool { return !file.isApp() })
	for _, file := range r.files {
		above := slices.DeleteFunc(slices.Clone(apps), func(app *source) bool {
			return len(apps) > 1 && !strings.HasPrefix(file.path, path.Dir(app.path)+"/")
		})
		if file.app = nearest(above, file); file.app != nil && file.dialect == wpf {
			file.dialect = file.app.dialect // a small file of WinUI's may look like one of WPF's
		}
	}
	for _, file := range r.files {
		for n := range file.root.subtree() {
			if a, ok := nameOf(n); ok {
				file.names[a.value] = true
			}
			if other := r.definitionOf(n); other != nil && other != file {
				other.wanted = true
			} else if other, _ := r.included(n); other != nil && other != file {
				other.wanted = true
			}
		}
	}
}

// nearest returns the file that shares most folders with another, and of those the least deep.
func nearest(files []*source, to *source) (best *source) {
	most := -1
	for _, file := range files {
		shared := 0
		for i := 0; i < min(len(file.path), len(to.path)) && file.path[i] == to.path[i]; i++ {
			if file.path[i] == '/' {
				shared++
			}
		}
		if shared > most || shared == most && strings.Count(file.path, "/") < strings.Count(best.path, "/") {
			best, most = file, shared
		}
	}
	return best
}

var codeNamespace = regexp.MustCompile(`^(?:clr-namespace|using):([^;?]*)`)

// definitionOf returns the file that defines the type of n, or nil.
func (r *reader) definitionOf(n *node) *source {
	if !r.expands || n.space != custom || n.isProperty() || r.byType[n.local] == nil {
		return nil
	}
	prefix, _, _ := strings.Cut(strings.TrimSuffix(n.written, n.local), ":")
	declared, _ := n.scope.find(prefix)
	found := r.byType[n.local]
	if code := codeNamespace.FindStringSubmatch(declared.uri); code != nil {
		// Visual Basic leaves the project's own namespace out of x:Class.
		found = slices.DeleteFunc(slices.Clone(found), func(file *source) bool { return !strings.HasSuffix("."+code[1]+"."+n.local, "."+file.class) })
	}
	return nearest(found, r.sourceAt(n.line))
}

var (
	includers = setOf("ResourceDictionary ResourceInclude MergeResourceInclude StyleInclude")

	// packagePrefix is what comes before a path within a project.
	packagePrefix = regexp.MustCompile(`^(?:.*;component|pack://[^/]*|avares://[^/]*|ms-appx://[^/]*)`)
)

// included returns the Source of a dictionary, if it has one, and that file, if it was given.
func (r *reader) included(n *node) (file *source, uri attribute) {
	if !includers[n.local] || n.isProperty() {
		return nil, uri
	}
	uri, _ = n.get("Source")
	name := strings.ReplaceAll(strings.ToLower(uri.value), `\`, "/")
	if plain, err := url.PathUnescape(name); err == nil {
		name = plain
	}
	name = packagePrefix.ReplaceAllString(name, "")
	from := r.sourceAt(n.line)
	var found []*source
	for _, file := range r.byName[path.Base(name)] {
		if file.path == path.Join(path.Dir(from.path), name) {
			return file, uri
		} else if strings.HasSuffix(file.path, path.Clean("/"+name)) {
			found = append(found, file)
		}
	}
	return nearest(found, from), uri
}
