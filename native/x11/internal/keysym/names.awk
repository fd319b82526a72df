# Lists the name, number and code point of each symbol in X's keysymdef.h.
$1 == "#define" && $2 ~ /^XK_/ {
	number = tolower($3)
	sub(/^0x0*/, "", number)
	char = match($0, /U\+[0-9A-F]+/) ? " " tolower(substr($0, RSTART + 2, RLENGTH - 2)) : ""
	print substr($2, 4), number char
}
