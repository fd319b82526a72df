package main

import (
	"bytes"
	_ "embed"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

//go:embed sample.json
var sample []byte

// readBoard returns the sample if there is no file. It refuses a file with more in it than a save would keep.
func readBoard(path string) (*Board, error) {
	data, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		data = sample
	} else if err != nil {
		return nil, err
	}
	var board Board
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.DisallowUnknownFields()
	switch err := decoder.Decode(&board); {
	case errors.Is(err, io.EOF):
		return nil, fmt.Errorf("%s is not a board: it is empty", path)
	case err != nil:
		return nil, fmt.Errorf("%s is not a board: %w", path, withLine(err, data))
	case decoder.More():
		return nil, fmt.Errorf("%s is not a board: there is more after byte %d", path, decoder.InputOffset())
	case len(board.Columns) == 0:
		return nil, fmt.Errorf("%s is not a board: it has no columns", path)
	}
	return &board, nil
}

// withLine adds the line to an error in decoding data, if the error has a place.
func withLine(err error, data []byte) error {
	var offset int64
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		offset = syntax.Offset
	} else if mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		offset = mismatch.Offset
	} else {
		return err
	}
	return fmt.Errorf("line %d: %w", 1+bytes.Count(data[:max(offset-1, 0)], []byte("\n")), err)
}

// writeBoard replaces the file in one step, so that a crash leaves either the old board or the new.
func writeBoard(path string, board *Board) error {
	data, err := json.MarshalIndent(board, "", "  ")
	if err != nil {
		return err
	}
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	old, statErr := os.Stat(path)
	if statErr == nil && !writable(path, old) { // renaming asks only the folder's permission
		return fmt.Errorf("%s is read-only", path)
	}
	file, err := os.CreateTemp(filepath.Dir(path), ".board-*")
	if err != nil { // its path is the temporary file's, which means nothing to the user
		return fmt.Errorf("cannot write in the folder of %s: %w", path, errors.Unwrap(err))
	}
	defer os.Remove(file.Name())
	if statErr == nil {
		err = file.Chmod(old.Mode().Perm())
	}
	_, writeErr := file.Write(append(data, '\n'))
	if err := errors.Join(err, writeErr, file.Sync(), file.Close()); err != nil {
		return err
	}
	return os.Rename(file.Name(), path)
}

// writable reports whether the user may change a file. One that is marked read-only is kept even from root.
func writable(path string, info fs.FileInfo) bool {
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	return err == nil && file.Close() == nil && info.Mode().Perm()&0o222 != 0
}
