package token

import (
	"encoding/base64"
	"encoding/binary"
	"encoding/hex"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

var wordCases = []struct{ name, text, want string }{
	{"case and punctuation", "Hello, WORLD! (It works.)", "hello world it works"},
	{"hyphens and slashes", "well-known and/or state\u2011run", "well known and or state run"},
	{"digits", "MP3 in 1990s costs $4.50", "mp3 in 1990s costs 4 50"},
	{"long word", "Donaudampfschifffahrtsgesellschaft", "donaudampfschifffahrtsgesellschaft"},
	{"decomposed", "cafe\u0301 nai\u0308ve", "café naïve"},
	{"ligatures and wide letters", "oﬃce ﬁnal ＷＩＤＥ", "office final wide"},
	{"soft hyphens", "in\u00adter\u00ad\r\nnational hy&shy;phen", "international hyphen"},
	{"apostrophes", "don’t don't donʼt O‘Brien 'quoted' dogs'", "don't don't don't o'brien quoted dogs"},
	{"clitics", "Anna’s we'll l’État qu'il dell'arte İstanbul'da", "anna we état il arte istanbul"},
	{"entities", "caf&eacute; caf&#233; caf&#xE9; caf&amp;eacute; R&amp;D a&nbsp;b &Eacute;t&eacute;", "café café café café r d a b été"},
	{"not entities", "AT&T; fish&chips &unknown;", "at t fish chips unknown"},
	{"entity remnants", "said, quot;yes quot; Ann #39;s amp; on", "said yes ann 39 s amp on"},
	{"URLs", "see https://example.org/a-b?c=d&e#f, www.example.de/köln or (HTTP://X.Y/z) now", "see or now"},
	{"bare hosts", "at example.com/path or mail.example.org but Amazon.com and bbc.co.uk stay", "at or but amazon and bbc stay"},
	{"not hosts", "end.It node.js U.S.A. e.g./i.e.", "end it node js u s a e g i e"},
	{"e-mail", "ask <first.last+tag@mail.example.org>, josé@example.es or mailto:x@y now @handle", "ask or now handle"},
	{"tags", `<p class="x">one<br/>two</p> <A HREF="http://x.y/z">three</A> &lt;b&gt;four&lt;/b&gt;`, "one two three four"},
	{"script and style", "<style>p {color: red}</style>one<script>var a</SCRIPT>two", "one two"},
	{"not tags", "x <y and z> w <name here> <sigh> if a<b then c=d>e", "x y and z w name here sigh if a b then c d e"},
	{"lists are not encoded data", "Red,Green,Blue,Cyan,Magenta price=high;quality=good;staff=nice", "red green blue cyan magenta price high quality good staff nice"},
	{"Hindi", "हिन्दी भाषा में", "हिन्दी भाषा में"},
	{"Greek", "ΟΔΟΣ οδός οδο\u0301ς", "οδος οδός οδός"},
	{"Arabic and Persian", "كتـــاب می\u200cخواهم \u200fשלום", "كتاب میخواهم שלום"},
	{"Korean", "한국어 " + norm.NFD.String("한국어"), "한국어 한국어"},
	{"Chinese", "环境保护，水。用iPhone看", "环境 境保 保护 水 用 iphone 看"},
	{"Chinese after a URL", "见http://example.cn/a报告", "见 报告"},
	{"Japanese", "東京都でコーヒーを飲む ｶﾞｽ", "東京 京都 で コーヒー を 飲 む ガス"},
	{"Thai", "น้ำดี", "น้ำดี"},
	{"emoji and broken bytes", "good👍\ufe0fday \xff\xfeok\x00fine", "good day ok fine"},
}

func TestWords(t *testing.T) {
	var s Scanner
	for _, c := range wordCases {
		// The padding moves the text out of the tail that the fast path leaves.
		for _, text := range []string{c.text, c.text + strings.Repeat(" ", 40)} {
			if got := strings.Join(s.Words(text), " "); got != c.want {
				t.Errorf("%s: %q gives %q, want %q", c.name, text, got, c.want)
			}
		}
	}
}

func TestEncodedDataIsSkipped(t *testing.T) {
	data := make([]byte, 4500)
	if _, err := rand.NewChaCha8([32]byte{}).Read(data); err != nil {
		t.Fatal(err)
	}
	uuencoding := base64.NewEncoding(" !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_").WithPadding(base64.NoPadding)
	for name, encode := range map[string]func([]byte) string{
		"base64":   base64.StdEncoding.EncodeToString,
		"hex":      hex.EncodeToString,
		"uuencode": func(line []byte) string { return "M" + uuencoding.EncodeToString(line) },
	} {
		text := "the file:\n"
		for line := range slices.Chunk(data, 45) {
			text += encode(line) + "\n"
		}
		words := new(Scanner).Words(text + "end of it")
		// A hundred lines hold some 1,500 runs of letters.
		if got := strings.Join(words, " "); len(words) > 25 || !strings.HasPrefix(got, "the file") || !strings.HasSuffix(got, "end of it") {
			t.Errorf("%s leaves %q", name, got)
		}
	}
}

func TestFollows(t *testing.T) {
	var got []bool
	for _, found := range scan("New York, Hong-Kong\nairport www.example.org taxi. Then a few more words") {
		got = append(got, found.Follows)
	}
	if want := []bool{false, true, false, true, true, false, false, true}; !slices.Equal(got[:len(want)], want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestScanningAllocatesNothing(t *testing.T) {
	var s Scanner
	var text string
	for _, c := range wordCases {
		text += c.text + "\n"
	}
	if allocations := testing.AllocsPerRun(3, func() {
		s.Reset(text)
		for batch := s.Next(); len(batch) > 0; {
			batch = s.Next()
		}
	}); allocations != 0 {
		t.Errorf("a scan allocates %v times", allocations)
	}
}

func scan(text string) (tokens []Token) {
	var s Scanner
	s.Reset(text)
	for batch := s.Next(); len(batch) > 0; batch = s.Next() {
		tokens = append(tokens, batch...)
	}
	return tokens
}

// scanBothWays holds the fast path to the general one, and each key to one word.
func scanBothWays(t *testing.T, text string) []Token {
	t.Helper()
	var general Scanner
	general.Reset(text)
	var want []Token
	for general.at < len(text) {
		if found := (Token{}); general.step(&found) {
			want = append(want, found)
		}
	}
	tokens := scan(text)
	if !slices.EqualFunc(tokens, want, func(a, b Token) bool { return a.Start == b.Start && a.End == b.End && a.Follows == b.Follows }) {
		t.Fatalf("in %q the fast path finds %v, the general one %v", text, tokens, want)
	}
	for _, found := range tokens {
		packed := binary.LittleEndian.AppendUint64(binary.LittleEndian.AppendUint64(nil, found.Low), found.High)
		key, spelling := strings.TrimRight(string(packed), "\x00"), text[found.Start:found.End]
		if key != "" && general.Normalize(key) != general.Normalize(spelling) {
			t.Fatalf("in %q the word %q is packed as %q", text, spelling, key)
		}
	}
	return tokens
}

func TestTheFastPathAgreesWhereverItsBlocksEnd(t *testing.T) {
	scraps := strings.Split(`a|I|w|www|WWW|the|Word|don|t|s|com|co|uk|mailto|doi|quot|amp|7|2004|abcdefghijklmnop|Q7x9Zk2Lw8|laughs|`+
		`'|'|.|.|,|-|-|:|;|/|//|@|"|!|$|=|_|(|)|[|]|<|>|&|é|´|中|`+"`|\u0301|\n|\t|\r|\x00|\x7f|------------", "|")
	random := rand.New(rand.NewPCG(1, 1))
	for range 4000 {
		var text strings.Builder
		some, spaces := scraps[:1+random.IntN(len(scraps))], random.IntN(4)
		for range random.IntN(400) {
			if text.WriteString(some[random.IntN(len(some))]); random.IntN(4) < spaces {
				text.WriteByte(' ')
			}
		}
		scanBothWays(t, text.String())
	}
}

// FuzzScanner holds the fast path to the general one, and Normalize to what the
// word table relies on.
func FuzzScanner(f *testing.F) {
	for _, c := range wordCases {
		f.Add(c.text + " and then a few more words")
	}
	f.Add("na¨ıve r´esum´e Franc¸ois na \u0308ıve  \u0301etude (laughs) and then a few more words")
	f.Fuzz(func(t *testing.T, text string) {
		var general Scanner
		general.Reset(text)
		tokens := scanBothWays(t, text)
		last := Token{Start: -1}
		for _, found := range tokens {
			if found.Start <= last.Start || found.End <= last.End || found.End <= found.Start {
				t.Fatalf("%v comes after %v", found, last)
			}
			last = found
			word := general.Normalize(general.Spelling(&found))
			if word == "" || !utf8.ValidString(word) || strings.ContainsAny(word, "\x00 ") || general.Normalize(word) != word {
				t.Fatalf("%q is normalised to %q", text[found.Start:found.End], word)
			}
		}
	})
}

// BenchmarkHostile shows that look-ahead is bounded: ten times the text should
// run at the same speed.
func BenchmarkHostile(b *testing.B) {
	for _, unit := range []string{"a.", "a-", "a@", "<a ", "<a b=", "<script>", "&a", "A$1B ", "A$1B%2C*3D!4E=5F+6G?7H@8&#39;", "a'", "x"} {
		for name, size := range map[string]int{"100kB": 1e5, "1MB": 1e6} {
			text := strings.Repeat(unit, size/len(unit))
			b.Run(unit+name, func(b *testing.B) {
				b.SetBytes(int64(len(text)))
				for b.Loop() {
					new(Scanner).Words(text)
				}
			})
		}
	}
}
