package main

import (
	"bytes"
	_ "embed"
	"encoding/json"
	"errors"
	"fmt"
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
	case err != nil:
		return nil, fmt.Errorf("%s is not a board: %w", path, err)
	case decoder.More():
		return nil, fmt.Errorf("%s is not a board: there is more after byte %d", path, decoder.InputOffset())
	case len(board.Columns) == 0:
		return nil, fmt.Errorf("%s is not a board: it has no columns", path)
	}
	return &board, nil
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
	file, err := os.CreateTemp(filepath.Dir(path), ".board-*")
	if err != nil {
		return err
	}
	defer os.Remove(file.Name())
	if old, statErr := os.Stat(path); statErr == nil {
		err = file.Chmod(old.Mode().Perm())
	}
	_, writeErr := file.Write(append(data, '\n'))
	if err := errors.Join(err, writeErr, file.Sync(), file.Close()); err != nil {
		return err
	}
	return os.Rename(file.Name(), path)
}
