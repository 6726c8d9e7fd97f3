package org.fincase.safety;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Seeded damage to a sound file, done to what it says rather than to its packing, so that it reaches the reader. */
final class Damage {

    private static final Pattern PIECE = Pattern.compile("(?<=>)[^<>]+(?=<)|(?<==\")[^\"]*|[\\p{L}\\p{N}.%-]+|\n");

    private static final List<String> ODD = List.of(
            "",
            "0",
            "-1",
            "1e308",
            "1e-320",
            "NaN",
            "Infinity",
            "2147483648",
            "9".repeat(40),
            "0.0000001",
            "100%",
            "A1",
            "XFD1048576",
            "A0",
            "A1:XFD1048576",
            "$A:$A",
            "1:1",
            "#REF!",
            "#N/A",
            "TRUE",
            "s",
            "e",
            "b",
            "str",
            "array",
            "shared",
            "SUM(A:A)",
            "OFFSET(A1,-1,-1)",
            "INDEX(A1:B2,0,0)",
            "worth",
            "outlay",
            "1/0",
            "{1,2;3,4}",
            "REPT(\"a\",1e9)",
            "FACT(1e9)",
            "[1]Sheet!A1",
            "'",
            "\"",
            ",",
            ";",
            "\t",
            "\n",
            "{",
            "[",
            ": ",
            "*a",
            "{0}",
            "31/02/2024",
            "9999-12-31",
            "\u202e",
            "\u0301",
            "đ",
            "😀",
            "x".repeat(300));

    private final Random chance;

    Damage(long seed) {
        this.chance = new Random(seed);
    }

    /** Swaps up to three words, values or line ends for odd ones, or for others of the same text. */
    String toText(String sound) {
        String text = sound;
        for (int swaps = 1 + chance.nextInt(3); swaps > 0; swaps--) {
            List<MatchResult> pieces = PIECE.matcher(text).results().toList();
            if (!pieces.isEmpty()) {
                MatchResult piece = any(pieces);
                String other = chance.nextInt(3) == 0 ? any(pieces).group() : any(ODD);
                text = text.substring(0, piece.start()) + other + text.substring(piece.end());
            }
        }
        return text;
    }

    /** Damages, or now and then leaves out, one of the parts whose names match. */
    byte[] toZip(Map<String, byte[]> sound, String names) {
        Map<String, byte[]> parts = new TreeMap<>(sound);
        String name =
                any(parts.keySet().stream().filter(part -> part.matches(names)).toList());
        String text = new String(parts.remove(name), UTF_8);
        int start = text.contains("<sheetData>") ? text.indexOf("<sheetData>") : 0;
        if (chance.nextInt(20) > 0) {
            parts.put(name, (text.substring(0, start) + toText(text.substring(start))).getBytes(UTF_8));
        }
        return Zips.of(parts);
    }

    /** Changes a few bytes, or cuts the file short. */
    byte[] toBytes(byte[] sound) {
        byte[] file = Arrays.copyOf(sound, chance.nextInt(4) == 0 ? 1 + chance.nextInt(sound.length) : sound.length);
        for (int changes = chance.nextInt(4); changes >= 0; changes--) {
            file[chance.nextInt(file.length)] = (byte) chance.nextInt();
        }
        return file;
    }

    private <T> T any(List<T> among) {
        return among.get(chance.nextInt(among.size()));
    }
}
