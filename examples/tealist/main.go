// Tealist is a list with a detail pane and a note field, all stock components
// from Bubbles, in a layout that follows the terminal's size. It forwards no
// message, keeps no focus index, and works out no position.
package main

import (
	"context"
	"errors"
	"log"

	tea "charm.land/bubbletea/v2"

	"github.com/eddy/eddy/dispatcher"
	"github.com/eddy/eddy/elements"
	eddytea "github.com/eddy/eddy/native/tea"
)

func main() {
	if err := run(); err != nil {
		log.Fatal(err)
	}
}

func run() (err error) {
	app := dispatcher.NewApp(dispatcher.Options{})
	defer func() { err = errors.Join(err, app.Close()) }()

	model, err := eddytea.Open(app, elements.New("planets"), dispatcher.WindowOptions{})
	if err != nil {
		return err
	}
	if err := model.Window().Do(context.Background(), func() error { return new(browser).build(model) }); err != nil {
		return err
	}
	_, err = tea.NewProgram(model).Run()
	return err
}
