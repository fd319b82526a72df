package demo

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"github.com/eddy/eddy/input"
	"github.com/eddy/eddy/scenario"
)

// A recording is a file for each window, all on one clock.
type recording struct {
	files     []*os.File
	recorders []*scenario.Recorder
}

func (p *pane) fileIn(dir string) string { return filepath.Join(dir, p.window.Name()+".jsonl") }

func (r *recording) start(ctx context.Context, s *scene, dir string, unmasked bool) error {
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return fmt.Errorf("record: %w", err)
	}
	for _, p := range s.panes() {
		file, err := os.OpenFile(p.fileIn(dir), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
		if err != nil {
			return fmt.Errorf("record: %w", err)
		}
		r.files = append(r.files, file)
		recorder, err := scenario.Record(ctx, p.window, file, scenario.RecordOptions{Unmasked: unmasked})
		if err != nil {
			return err
		}
		r.recorders = append(r.recorders, recorder)
		// A recording counts from its first input, so each is given one at time zero.
		if err := p.window.PostInput(ctx, input.Raw{Kind: input.RawTick}); err != nil {
			return err
		}
	}
	return nil
}

func (r *recording) stop() (err error) {
	for _, recorder := range r.recorders {
		err = errors.Join(err, recorder.Stop(context.Background()))
	}
	for _, file := range r.files {
		err = errors.Join(err, file.Close())
	}
	return err
}
