package daemon_test

import (
	"context"
	"fmt"
	"io"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/coder/websocket"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/eddy/eddy/daemon"
	"github.com/eddy/eddy/daemon/protocol"
	"github.com/eddy/eddy/internal/testenv"
)

// These tests use the daemon as stock libraries and tools do.

func needPackage(t *testing.T, name string) {
	if _, err := os.Stat(filepath.Join(testenv.Root(t), "node_modules", name)); err != nil {
		testenv.Missing(t, name+" is not installed: run npm ci")
	}
}

func TestVSCodeJSONRPCWorksAsItIs(t *testing.T) {
	needPackage(t, "vscode-jsonrpc")
	assert.Equal(t, "é😀 handled {}\n", node(t, `
		const rpc = await import("vscode-jsonrpc/node"), socket = (await import("node:net")).connect(process.argv[1].slice(5));
		const stock = rpc.createMessageConnection(new rpc.StreamMessageReader(socket), new rpc.StreamMessageWriter(socket));
		let text;
		stock.onRequest("callback", ({args}) => { text = args.text; return {handled: true}; });
		stock.listen();
		await stock.sendRequest("hello", {protocol: 1});
		await stock.sendRequest("openWindow", {id: "w", root: {id: "r", handlers: [{event: "TextInput", kind: "callback", timeout: 60000}]}});
		const {outcomes} = await stock.sendRequest("send", {window: "w", inputs: [{text: "é😀"}]});
		await stock.sendRequest("stats", rpc.ParameterStructures.byPosition);
		console.log(text, outcomes[0], JSON.stringify(await stock.sendRequest("wait")));
		socket.destroy()`))
}

func TestThePackageBundlesForABrowser(t *testing.T) {
	needPackage(t, "esbuild")
	assert.Equal(t, "0 false\nunix:PATH needs Node; in a browser, use ws://HOST:PORT\n", node(t, `
		const {warnings, outputFiles: [{text}]} = await (await import("esbuild")).build({
			stdin: {contents: 'export * from "./js"', resolveDir: "."}, bundle: true, write: false, globalName: "eddy",
		});
		console.log(warnings.length, text.includes("node:"));
		await (await import("node:vm")).runInNewContext(text + ";eddy").connect("unix:").catch((error) => console.log(error.message))`))
}

func TestThePackageHasTheLicence(t *testing.T) {
	ours, err := os.ReadFile("../LICENSE")
	require.NoError(t, err)
	packaged, err := os.ReadFile("js/LICENSE")
	require.NoError(t, err)
	assert.Equal(t, string(ours), string(packaged))
}

func TestThePackagesExampleRuns(t *testing.T) {
	readme, err := os.ReadFile("js/README.md")
	require.NoError(t, err)
	_, script, _ := strings.Cut(string(readme), "```js\n")
	script, _, _ = strings.Cut(script, "```")
	folder := filepath.Dir(socketPath(t))
	start(t, daemon.Options{}).listen("unix:" + filepath.Join(folder, "eddy.sock"))
	cmd := exec.CommandContext(t.Context(), testenv.Program(t, "node"), "--input-type=module", "-e", strings.Replace(script, "eddy-client", "./js/eddy.js", 1))
	cmd.Env = append(os.Environ(), "XDG_RUNTIME_DIR="+folder)
	out, err := cmd.CombinedOutput()
	require.NoError(t, err, "%s", out)
	assert.Equal(t, "clicked ok\n", string(out))
}

func (r *raw) sendFramed(headers, body string) {
	_, err := fmt.Fprintf(r, headers+"\r\n\r\n%s", len(body), body)
	require.NoError(r.t, err)
}

func (r *raw) nextFramed() string {
	var length int
	_, err := fmt.Sscanf(r.next(), "Content-Length: %d", &length)
	require.NoError(r.t, err)
	require.Empty(r.t, r.next())
	body := make([]byte, length)
	_, err = io.ReadFull(r.lines, body)
	require.NoError(r.t, err)
	return string(body)
}

func TestMessagesWithHeaders(t *testing.T) {
	r := rawOn(t, start(t, daemon.Options{Limits: protocol.Limits{MessageBytes: 200}}).pipe())
	r.sendFramed("Content-Type: application/vscode-jsonrpc; charset=utf-8\r\ncontent-length: %d", request("hello", "{\n\"protocol\": 1\n}"))
	assert.Contains(t, r.nextFramed(), `"result"`)
	r.sendFramed("Content-Length: %d", strings.Repeat("\n", 201))
	assert.Contains(t, r.nextFramed(), "-32002")
	r.sendFramed("Content-Length: %d", "")
	assert.Contains(t, r.nextFramed(), "-32700")
	r.sendFramed("Content-Length: %d", request("wait", "[ ]"))
	assert.Equal(t, `{"jsonrpc":"2.0","id":1,"result":{}}`, r.nextFramed())
	r.sendFramed("Content-Length: %dx", "{}")
	assert.Contains(t, r.nextFramed(), "no valid Content-Length")
	_, err := r.lines.ReadByte()
	assert.ErrorIs(t, err, io.EOF)
}

func TestAWebSocketEndsWithGoingAway(t *testing.T) {
	f := start(t, daemon.Options{})
	conn, _, err := websocket.Dial(t.Context(), f.listen("ws://127.0.0.1:0"), &websocket.DialOptions{ //nolint:bodyclose // Dial sees to it
		HTTPHeader: http.Header{"Authorization": {"Bearer " + token}},
	})
	require.NoError(t, err)
	defer conn.CloseNow() //nolint:errcheck // the daemon closes first
	require.NoError(t, conn.Write(t.Context(), websocket.MessageText, []byte(request("hello", `{"protocol":1}`))))
	_, _, err = conn.Read(t.Context())
	require.NoError(t, err)
	stopped := make(chan error)
	go func() { stopped <- f.Shutdown(context.Background()) }()
	_, goodbye, err := conn.Read(t.Context())
	require.NoError(t, err)
	assert.Contains(t, string(goodbye), "goodbye")
	_, _, err = conn.Read(t.Context())
	assert.Equal(t, websocket.StatusGoingAway, websocket.CloseStatus(err))
	require.NoError(t, <-stopped)
}

func TestADuplicateMemberFailsOnlyItsOwnRequest(t *testing.T) {
	r := rawOn(t, start(t, daemon.Options{}).pipe()).hello()
	r.send(`[{"jsonrpc":"2.0","id":1,"method":"defineEvent","params":{"name":"A","name":"B"}},` +
		`{"jsonrpc":"2.0","id":2,"method":"stats","method":"wait"},{"jsonrpc":"2.0","id":3,"method":"defineEvent","params":{"name":"A"}}]`)
	codes := map[int]int{}
	for _, response := range decode[[]struct {
		ID    int
		Error protocol.Error
	}](t, r.next()) {
		codes[response.ID] = response.Error.Code
	}
	assert.Equal(t, map[int]int{1: protocol.CodeInvalidParams, 2: protocol.CodeInvalidRequest, 3: 0}, codes)
}

func TestBracesInStringsAreNoObjects(t *testing.T) {
	r := rawOn(t, start(t, daemon.Options{}).pipe()).hello().call("openWindow", `{"id":"w","root":{"id":"r"}}`)
	r.call("input", `{"window":"w","inputs":[{"text":"\\\"`+strings.Repeat("{null", 500_001)+`"}]}`)
}
