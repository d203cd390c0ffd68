package charset

import (
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/ianaindex"

	"spoc/core/ingest/internal/charset/charsettest"
)

// samples are model-written sentences, with the encodings that each is found in.
var samples = []struct{ encodings, text string }{
	{"windows-1252 macintosh", "I don’t think it’s ready."},
	{"windows-1252 macintosh", "She said “maybe”—and left."},
	{"windows-1252 macintosh", "We met at the café."},
	{"windows-1252 macintosh", "It cost £5 – about 6 dollars…"},
	{"windows-1252 macintosh", "L’été dernier, nous sommes allés à la mer, près de la forêt où le garçon dormait."},
	{"windows-1252 macintosh ibm850", "Über die Brücke fährt ein großer Zug, der pünktlich in Köln hält."},
	{"windows-1252 macintosh", "¿Cuándo llegó el niño? Salió del país el día más frío del año."},
	{"windows-1252 macintosh", "La policía pide información."},
	{"windows-1252 macintosh", "A estação não está longe, mas as informações são difíceis."},
	{"windows-1252", "Perché la città è così bella? Però non ci andrò più."},
	{"windows-1252", "Vi åkte över sjön för att köpa färsk fisk på ön."},
	{"windows-1252", "THE CAFÉ IS OPEN. ÉCOLE ÉLÉMENTAIRE."},
	{"windows-1250 iso-8859-2", "Pociąg spóźnił się, więc poszliśmy pieszo wzdłuż rzeki aż do późna."},
	{"windows-1250 iso-8859-2", "Včera večer jsme šli přes řeku a viděli několik žlutých lodí."},
	{"windows-1254", "Dün akşam ışıklar söndüğünde çocuklar bahçede oynuyorlardı."},
	{"windows-1257", "Vakar vakare ėjome per tiltą ir žiūrėjome į plaukiančius laivus šalia medžių."},
	{"windows-1251 koi8-r ibm866 iso-8859-5", "Поезд опоздал, и мы пошли домой пешком через старый парк."},
	{"windows-1251", "Спасибо"},
	{"windows-1251", "Потяг запізнився, і ми пішли додому пішки через її парк."},
	{"windows-1253 iso-8859-7", "Άργησε το τρένο και γυρίσαμε στο σπίτι με τα πόδια."},
	{"windows-1255", "הרכבת איחרה והלכנו הביתה ברגל דרך הגן הישן."},
	{"windows-1256", "تأخر القطار فعدنا إلى البيت مشيا عبر الحديقة القديمة."},
	{"windows-874", "รถไฟมาช้าเราจึงเดินกลับบ้านผ่านสวนเก่า"},
	{"shift_jis euc-jp iso-2022-jp", "電車が遅れたので、古い公園を通って歩いて帰りました。"},
	{"gbk", "火车晚点了，我们只好穿过老公园走回家。"},
	{"gbk", "服务很好"},
	{"big5", "火車誤點了，我們只好穿過老公園走回家。"},
	{"euc-kr", "기차가 늦어서 우리는 오래된 공원을 지나 집까지 걸어갔다."},
}

func encode(t *testing.T, name, text string) []byte {
	t.Helper()
	e, err := ianaindex.IANA.Encoding(name)
	if err == nil {
		text, err = e.NewEncoder().String(text)
	}
	if err != nil {
		t.Fatal(name, err)
	}
	return []byte(text)
}

func TestTablesAreThoseOfTheirNames(t *testing.T) {
	all := make([]byte, 256)
	for b := range all {
		all[b] = byte(b)
	}
	for _, e := range encodings {
		if e.table == nil {
			continue
		}
		known, err := ianaindex.IANA.Encoding(e.name)
		if err != nil {
			t.Fatal(err)
		}
		if want, err := known.NewDecoder().Bytes(all); err != nil || fromTable(all, e.table) != string(want) {
			t.Errorf("%s decodes otherwise than it should (%v)", e.name, err)
		}
	}
}

func TestLegacyEncodingsAreRecognised(t *testing.T) {
	for _, s := range samples {
		for name := range strings.FieldsSeq(s.encodings) {
			for _, want := range []string{s.text, strings.Repeat("17,ok,"+s.text+"\n", 200)} {
				got, err := Decode(encode(t, name, want), Options{External: charsettest.Decode})
				if err != nil || got.Text != want || got.Doubt == "" && name != "iso-2022-jp" {
					t.Errorf("%s, %d bytes: read as %s: %.60q, %v", name, len(want), got.Encoding, got.Text, err)
				}
			}
		}
	}
}

func TestStrayBytesInUTF8AreRepaired(t *testing.T) {
	for data, want := range map[string]string{
		"naïve caf\xe9 résumé":      "naïve café résumé",
		"Привет, мир \x96 это тест": "Привет, мир – это тест",
		"\xef\xbb\xbfcaf\xe9":       "café",
	} {
		if got, err := Decode([]byte(data), Options{}); err != nil || got.Text != want || got.Doubt == "" {
			t.Errorf("%q: got %+v, %v", data, got, err)
		}
	}
}

func TestNeighboursSettleAShortFile(t *testing.T) {
	short, long := encode(t, "macintosh", "el día"), encode(t, "macintosh", "Llegó el niño más pequeño")
	if got, _ := Decode(short, Options{Likely: Prevailing([][]byte{short, long})}); got.Text != "el día" {
		t.Errorf("got %+v", got)
	}
}

func TestTidying(t *testing.T) {
	for data, want := range map[string]string{
		"a\rb\r":               "a\nb\n",
		"a\r\nb\nc\rd":         "a\nb\nc\nd",
		"a\r\nb\r\n":           "a\r\nb\r\n",
		"a\r\r\nb\r\r\n":       "a\nb\n",
		"a\u2028b\u0085c":      "a\nb\nc",
		"\x1b[1;31mred\x1b[0m": "red",
		"padded\x00\x00\nnext": "padded\x00\x00\nnext",
	} {
		if got, err := Decode([]byte(data), Options{}); err != nil || got.Text != want {
			t.Errorf("%q: got %q, %v", data, got.Text, err)
		}
	}
}

func TestUnmarkedUTF16(t *testing.T) {
	for _, s := range samples {
		for _, name := range []string{"utf-16le", "utf-16be"} {
			want := strings.Repeat(s.text+"\n", 3)
			if got, err := Decode(encode(t, name, want), Options{External: charsettest.Decode}); err != nil || got.Text != want {
				t.Errorf("%s: read %.20q as %s, %v", name, want, got.Encoding, err)
			}
		}
	}
}

func TestEarlierGarblingIsReported(t *testing.T) {
	if got, _ := Decode([]byte("cafÃ© donâ€™t Ã¼ber"), Options{}); !strings.Contains(got.Doubt, "garbled") {
		t.Errorf("got %+v", got)
	}
}

func TestTwoStrayBytesAreNotAnotherScript(t *testing.T) {
	for pair := 0; pair < 1<<14; pair += 37 {
		strays := string([]byte{0x80 | byte(pair>>7), 0x80 | byte(pair)})
		for _, times := range []int{1, 9} {
			data := strings.Repeat("Which of the services matters most?"+strays+",comment\n", times)
			if got, _ := Decode([]byte(data), Options{External: charsettest.Decode}); !utf8.ValidString(data) && strings.ContainsFunc(got.Text, isForeign) {
				t.Errorf("%q, %d times: read as %s: %.45q", strays, times, got.Encoding, got.Text)
			}
		}
	}
}

func isForeign(r rune) bool {
	return unicode.IsLetter(r) && !unicode.In(r, unicode.Latin, unicode.Common)
}

func TestAFewWordsOfAnotherScriptAreStillRecognised(t *testing.T) {
	for name, words := range map[string]string{"gbk": "北京大学", "windows-1251": "Москва", "shift_jis": "はい、そうです", "euc-kr": "서울 사람"} {
		want := strings.Repeat("The answer that they gave to the second of the questions was, in full: "+words+"\n", 20)
		if got, _ := Decode(encode(t, name, want), Options{External: charsettest.Decode}); got.Text != want {
			t.Errorf("%s was read as %s", name, got.Encoding)
		}
	}
}
