package compose

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// Load reads the user's table: the file in $XCOMPOSEFILE, or else ~/.XCompose,
// or else the system's for the locale. If there is none, the table has the common
// dead keys. The table is always usable; the error lists what was left out of it.
func Load() (*Table, error) {
	l := loader{table: new(Table), system: cmp.Or(os.Getenv("XLOCALEDIR"), "/usr/share/X11/locale")}
	l.home, _ = os.UserHomeDir() // with no home there is no file in it
	l.locale = l.localeFile()
	if file := os.Getenv("XCOMPOSEFILE"); file != "" {
		err := l.read(file)
		if err == nil {
			return l.table, errors.Join(l.problems...)
		}
		l.problems = append(l.problems, fmt.Errorf("XCOMPOSEFILE: %w", err))
	}
	if (l.home == "" || l.read(filepath.Join(l.home, ".XCompose")) != nil) && l.read(l.locale) != nil {
		l.table = commonDeadKeys()
	}
	return l.table, errors.Join(l.problems...)
}

type loader struct {
	table                *Table
	home, system, locale string   // what %H, %S and %L stand for
	reading              []string // the files whose includes led here
	problems             []error
}

// localeFile returns the system's table for the user's language. Go's text is
// UTF-8 whatever the locale says, so it is always that form of the table.
func (l *loader) localeFile() string {
	language := cmp.Or(os.Getenv("LC_ALL"), os.Getenv("LC_CTYPE"), os.Getenv("LANG"))
	if end := strings.IndexAny(language, ".@"); end >= 0 {
		language = language[:end]
	}
	list, _ := os.ReadFile(filepath.Join(l.system, "compose.dir")) // with no list, the default is tried
	for line := range strings.Lines(string(list)) {
		if f := strings.Fields(line); len(f) == 2 && f[0][0] != '#' && f[1] == language+".UTF-8" {
			return filepath.Join(l.system, strings.TrimSuffix(f[0], ":"))
		}
	}
	return filepath.Join(l.system, "en_US.UTF-8", "Compose")
}

// read fails only if the file cannot be read. A bad line is left out, as Xlib leaves it out.
func (l *loader) read(file string) error {
	if file = filepath.Clean(file); slices.Contains(l.reading, file) {
		return fmt.Errorf("%s includes itself", file)
	}
	data, err := os.ReadFile(file)
	if err != nil {
		return err
	}
	l.reading = append(l.reading, file)
	defer func() { l.reading = l.reading[:len(l.reading)-1] }()
	// The system's files may name symbols that are newer than this package, and the user cannot mend that.
	users := !strings.HasPrefix(file, filepath.Clean(l.system)+string(filepath.Separator))
	for i, line := range strings.Split(strings.TrimPrefix(string(data), "\ufeff"), "\n") {
		if err := l.readLine(strings.TrimSpace(line)); err != nil && users {
			l.problems = append(l.problems, fmt.Errorf("%s:%d: %w", file, i+1, err))
		}
	}
	return nil
}

func (l *loader) readLine(line string) error {
	if line == "" || line[0] == '#' {
		return nil
	}
	if rest, ok := strings.CutPrefix(line, "include"); ok {
		file, _, err := cutString(strings.TrimSpace(rest))
		if err != nil {
			return err
		}
		return l.read(strings.NewReplacer("%%", "%", "%H", l.home, "%S", l.system, "%L", l.locale).Replace(file))
	}
	sequence, text, err := parseRule(line)
	if err == nil {
		l.table.add(sequence, text)
	}
	return err
}
