//go:build unix

package tea_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/input"
)

func (p person) openDialog() {
	p.t.Helper()
	p.keys("Ann", "Tab", "a@example.com", "Tab", "Tab", "Space", "C-s")
	p.see("Submit this entry?")
}

func TestForm(t *testing.T) {
	program := buildExample(t, "teaform")
	for name, use := range map[string]func(person){
		"by keys alone": func(p person) {
			p.keys("C-s")
			p.see("Give a name first.")
			p.keys("An Le", "Left", "Left", "Left", "n", "Tab", "a@example.com", "C-s")
			p.see("Accept the terms first.")
			p.keys("Tab", "NPage")
			p.see("9. That is all.")
			p.keys("Tab", "Space", "Tab", "Space")
			p.see("Submit this entry?")
			p.keys("Enter")
			p.see("Submitted Ann Le <a@example.com>")
			p.keys("C-c")
			p.see("submitted: Ann Le <a@example.com>\nexit 0")
			require.NoError(p.t, p.AwaitModes(false))
		},
		"by mouse and paste": func(p person) {
			p.click("you@example.com")
			require.NoError(p.t, p.Write("\x1b[200~zoë@example.com\x1b[201~"))
			p.click("Your name")
			require.NoError(p.t, p.Write("Zoë 李"))
			p.point("3. The wheel")
			require.NoError(p.t, p.Wheel(0, 1))
			p.see("8. The dialog")
			p.click("I accept")
			p.click("[ Submit ]")
			p.click("[ Yes ]")
			p.see("Submitted Zoë 李 <zoë@example.com>")
			p.click("[ Quit ]")
			p.see("exit 0")
		},
		"sliding off a button clicks nothing": func(p person) {
			p.point("[ Quit ]")
			require.NoError(p.t, p.Press(input.Left))
			p.point("I accept")
			require.NoError(p.t, p.Release(input.Left))
			p.keys("C-s")
			p.see("Give a name first.")
			p.see("[ ] I accept")
		},
		"the dialog is modal": func(p person) {
			p.openDialog()
			p.click("[ Quit ]")
			p.keys("x", "Tab", "Tab", "Tab", "Space") // No, Yes, No
			p.await("Submit this entry?", false)
			p.keys("Space") // focus is back on the check box
			p.see("[ ] I accept")
			p.see("Ctrl+S submits")
		},
		"the dialog follows the size, and Escape closes it": func(p person) {
			p.openDialog()
			require.NoError(p.t, p.Resize(200, 24))
			p.see(strings.Repeat(" ", 20) + "║  Submit this entry?")
			p.keys("Escape")
			p.await("Submit this entry?", false)
		},
	} {
		t.Run(name, func(t *testing.T) {
			p := start(t, program)
			p.see("Sign up")
			use(p)
		})
	}
}
