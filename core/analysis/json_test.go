package analysis

import (
	"bytes"
	"encoding/json"
	"errors"
	"runtime"
	"slices"
	"strconv"
	"testing"

	"spoc/core/ingest"
	"spoc/internal/planted"
)

type entryJSON struct {
	ID       string
	Weights  []float64
	Skipped  string
	Metadata map[string]string
	From, To int
	Passages []entryJSON
}

type resultJSON struct {
	K         int
	Why       string
	Choice    *struct{ Spectrum []float64 }
	Documents []entryJSON
	Topics    []struct{ Words, Anchors, AnchorPassages []string }
}

func decodeJSON(t testing.TB, r *Result) (out resultJSON, raw []byte) {
	t.Helper()
	var b bytes.Buffer
	if err := r.WriteJSON(&b); err != nil {
		t.Fatal(err)
	}
	if err := json.Unmarshal(b.Bytes(), &out); err != nil {
		t.Fatal(err)
	}
	return out, b.Bytes()
}

func TestJSONHasEveryDocumentInOrder(t *testing.T) {
	c := planted.Collection(45, 3)
	c.Documents[1].ID, c.Documents[1].Meta[0], c.Documents[2].Text = "</script>\"\\\n", "שלום", "the"
	r := run(t, c, Settings{})
	out, raw := decodeJSON(t, r)
	if out.K != 3 || len(out.Documents) != 45 || out.Why != r.Why() || out.Choice == nil {
		t.Fatalf("k = %d with %d documents, because %q", out.K, len(out.Documents), out.Why)
	}
	for i, got := range out.Documents {
		if want := r.Document(i); got.ID != want.ID || !slices.Equal(got.Weights, want.Weights) || got.Metadata["theme"] != want.Meta[0] {
			t.Errorf("got %+v, want %+v", got, want)
		}
	}
	for _, topic := range out.Topics {
		if len(topic.Words) != 10 || len(topic.Anchors) == 0 {
			t.Errorf("a topic has the words %v and the anchors %v", topic.Words, topic.Anchors)
		}
	}
	if !bytes.Contains(raw, []byte(`{"id":"d2","weights":null,"skipped":"no words left after filtering"`)) || bytes.Contains(raw, []byte("</script>")) {
		t.Errorf("a skipped document or an id is written wrongly in %s", raw)
	}
}

func TestJSONHasWeightsPerSourceAndPerPassage(t *testing.T) {
	r := run(t, planted.Books(2, 2000), Settings{})
	out, _ := decodeJSON(t, r)
	second := out.Documents[1]
	checkProbabilities(t, second.Weights)
	last := second.Passages[len(second.Passages)-1]
	if len(out.Documents) != 2 || last.ID != "kitchen #20" || last.To != len(r.Documents[1].Text) || !slices.Equal(last.Weights, r.Row(39).Weights) {
		t.Errorf("%d documents; the last passage is %+v", len(out.Documents), last)
	}
	if len(out.Topics[0].AnchorPassages) == 0 {
		t.Error("the anchor passages are not named")
	}
}

func TestJSONHasEveryDocumentInOrderOnAnyNumberOfCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	for _, n := range []int{0, 1, 256, 1024, 1025, 3500} {
		table := &Table{Documents: make([]ingest.Document, n), Lengths: make([]float64, n)}
		for i := range n {
			table.Documents[i].ID = strconv.Itoa(i)
		}
		for _, cores := range []int{1, 3} {
			runtime.GOMAXPROCS(cores)
			var out bytes.Buffer
			var got struct{ Documents []struct{ ID string } }
			if err := errors.Join(table.WriteJSON(&out), json.Unmarshal(out.Bytes(), &got)); err != nil || len(got.Documents) != n {
				t.Fatalf("%d of %d documents on %d cores: %v", len(got.Documents), n, cores, err)
			}
			for i, d := range got.Documents {
				if d.ID != strconv.Itoa(i) {
					t.Fatalf("document %d of %d is %q on %d cores", i, n, d.ID, cores)
				}
			}
		}
	}
}
