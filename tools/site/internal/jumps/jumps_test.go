package jumps

import (
	"cmp"
	"strings"
	"testing"
)

// The pieces of a function with two segments and no calls.
const (
	opening = "\x01\x01\x7f" + "\x23\x00\x21\x01" + "\x03\x40\x02\x40\x02\x40" + "\x20\x00\x0e\x01\x00\x01\x0b"
	first   = "\x01\x0b"
	// If local 1 is not zero go to segment 1, itself; otherwise return 0.
	second  = "\x20\x01\x04\x40\x41\x01\x21\x00\x0c\x01\x0b" + "\x41\x00\x0f\x0b"
	closing = "\x00\x0b"
	looping = opening + first + second + closing
)

func moduleOf(body string) []byte {
	return append([]byte("\x00asm\x01\x00\x00\x00\x0a"), append([]byte{byte(len(body) + 2), 1, byte(len(body))}, body...)...)
}

func TestAJumpBackBecomesALoop(t *testing.T) {
	const loop = "\x03\x40" + "\x20\x01\x0d\x00" + "\x41\x00\x0f\x0b"
	if got, err := Module(moduleOf(looping)); err != nil || !strings.Contains(string(got), loop) {
		t.Errorf("got %x, %v; want it to contain %x", got, err, loop)
	}
}

func TestCommonRunsAreRespelt(t *testing.T) {
	const slot, push = "\x20\x01\xad\x42\xc8\x01\x7c\xa7", "\x24\x00\x20\x01" // the address SP+200; what precedes a return address
	for name, test := range map[string]struct{ plain, want string }{
		"a load":             {slot + "\x29\x03\x00", "\x20\x01\x29\x03\xc8\x01"},
		"a copy":             {slot + slot + "\x29\x03\x00\x37\x03\x00", "\x20\x01\x20\x01\x29\x03\xc8\x01\x37\x03\xc8\x01"},
		"a vector":           {"\x20\x02\x42\x10\x7c\xa7\xfd\x00\x04\x00", "\x20\x02\xa7\xfd\x00\x04\x10"},
		"a stored vector":    {"\x20\x02\x42\x10\x7c\xa7\x20\x03\xfd\x0b\x04\x00", "\x20\x02\xa7\x20\x03\xfd\x0b\x04\x10"},
		"a table's entry":    {"\x20\x02\x42\x80\x20\x7c\xa7\x29\x03\x00", ""},
		"a return address":   {push + "\x42\x85\x80\x04", push + "\x20\x00\x41\x05\x72\xad"},
		"another function's": {push + "\x42\x85\x80\x08", ""},
		"a negative offset":  {"\x20\x01\xad\x42\x78\x7c\xa7\x29\x03\x00", ""},
		"a stored address":   {"\x20\x02" + slot + "\x36\x02\x00", ""},
	} {
		if got, want := string(respell([]byte(test.plain), 1<<counterBits)), cmp.Or(test.want, test.plain); got != want {
			t.Errorf("%s: got %x, want %x", name, got, want)
		}
	}
}

func TestAFunctionWithoutJumpsIsLeftAlone(t *testing.T) {
	module := moduleOf("\x00\x41\x00\x0b")
	if got, err := Module(module); err != nil || string(got) != string(module) {
		t.Errorf("got %x, %v", got, err)
	}
}

func TestAnUnfamiliarFunctionIsRefused(t *testing.T) {
	for name, body := range map[string]string{
		"an unknown instruction":   opening + "\xfe" + first + second + closing,
		"another way out":          opening + "\x0c\x00" + first + second + closing,
		"a table that leads out":   opening + "\x0e\x00\x00" + first + second + closing,
		"a switch past the blocks": strings.Replace(looping, "\x0e\x01\x00\x01", "\x0e\x01\x00\x02", 1),
		"a start in the middle":    strings.Replace(looping, "\x0e\x01\x00\x01", "\x0e\x01\x01\x01", 1),
		"another ending":           opening + first + second + "\x01" + closing,
		"cut short":                opening + first,
	} {
		if _, err := Module(moduleOf(body)); err == nil {
			t.Errorf("%s: no error", name)
		}
	}
}

func FuzzRewrite(f *testing.F) {
	f.Add([]byte(looping))
	f.Add([]byte("\x01\x01\x7f\x23\x00\x21\x01\x02\x40" + opening[7:] + "\x10\x00\x0d\x02\x0b" + "\x41\x00\x21\x00\x0c\x00\x0b" + "\x00\x0b\x41\x01\x0b"))
	f.Fuzz(func(t *testing.T, body []byte) {
		rewritten, ok := rewrite(body, map[int]bool{0: true})
		if !ok {
			return
		}
		if again, ok := parse(rewritten, nil); again != nil || !ok {
			t.Errorf("%x became %x, which still has the switch or cannot be read", body, rewritten)
		}
	})
}
