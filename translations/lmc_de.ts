<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE">
<context>
    <name>Text</name>
    <message>
        <source>%1 must be a number or a text</source>
        <translation>%1 muss eine Zahl oder ein Text sein</translation>
    </message>
    <message>
        <source>exact</source>
        <translation>exakt</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Every frame is exact.</source>
        <translation>Jedes Bild ist exakt.</translation>
    </message>
    <message>
        <source>Compression report: %1</source>
        <translation>Kompressionsbericht: %1</translation>
    </message>
    <message>
        <source>Original: %1</source>
        <translation>Original: %1</translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;, but must be a number with a decimal point</source>
        <translation>%1 ist „%2“, muss aber eine Zahl mit Dezimalpunkt sein</translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;, but must be a whole number</source>
        <translation>%1 ist „%2“, muss aber eine ganze Zahl sein</translation>
    </message>
    <message>
        <source>%1 is %2, but must be from %3 to %4</source>
        <translation>%1 ist %2, muss aber zwischen %3 und %4 liegen</translation>
    </message>
    <message>
        <source>Irradiance</source>
        <translation>Bestrahlung</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>Direction, red</source>
        <translation>Richtung, Rot</translation>
    </message>
    <message>
        <source>Direction, green</source>
        <translation>Richtung, Grün</translation>
    </message>
    <message>
        <source>Direction, blue</source>
        <translation>Richtung, Blau</translation>
    </message>
    <message>
        <source>Probes</source>
        <translation>Sonden</translation>
    </message>
    <message>
        <source>the worst frame reaches %1 dB, not %2 dB</source>
        <translation>das schlechteste Bild erreicht %1 dB, nicht %2 dB</translation>
    </message>
    <message>
        <source>the worst texel is %1% off, more than %2%</source>
        <translation>das schlechteste Texel weicht um %1% ab, mehr als %2%</translation>
    </message>
    <message>
        <source>the smallest file found has %1 bytes, more than %2</source>
        <translation>die kleinste gefundene Datei hat %1 Bytes, mehr als %2</translation>
    </message>
    <message>
        <source>the mesh is damaged: %1</source>
        <translation>das Mesh ist beschädigt: %1</translation>
    </message>
    <message>
        <source>its colours are premultiplied by alpha, and are taken as they are</source>
        <translation>ihre Farben sind mit Alpha vormultipliziert und werden unverändert übernommen</translation>
    </message>
    <message>
        <source>its header has the factor %1, which is not applied to the values</source>
        <translation>ihr Kopf nennt den Faktor %1, der nicht auf die Werte angewendet wird</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Licht</translation>
    </message>
    <message>
        <source>Signed light</source>
        <translation>Licht mit Vorzeichen</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>there is not enough memory</source>
        <translation>der Arbeitsspeicher reicht nicht</translation>
    </message>
    <message>
        <source>its primaries are not those of Rec. 709: the values are kept as they are, but shown and decoded without the primaries</source>
        <translation>ihre Primärfarben sind nicht die von Rec. 709: Die Werte bleiben erhalten, werden aber ohne die Primärfarben angezeigt und dekodiert</translation>
    </message>
    <message>
        <source>its header names a colour curve that is not applied (%1): save it as linear or sRGB</source>
        <translation>der Dateikopf nennt eine Farbkurve, die nicht angewendet wird (%1): linear oder als sRGB speichern</translation>
    </message>
    <message>
        <source>it requires the glTF extension %1, which is not supported: export it without</source>
        <translation>die Datei verlangt die glTF-Erweiterung %1, die nicht unterstützt wird: ohne sie exportieren</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no index of a vertex or a UV</source>
        <translation>„%1“ ist kein Index eines Eckpunkts oder einer UV-Koordinate</translation>
    </message>
    <message>
        <source>LMC_OPENCL_DEVICE is &quot;%1&quot;, but lmc devices lists no such number</source>
        <translation>LMC_OPENCL_DEVICE ist „%1“, aber lmc devices führt keine solche Nummer auf</translation>
    </message>
    <message>
        <source>there is no OpenCL device: install your graphics card&apos;s OpenCL driver, or use the CPU</source>
        <translation>es gibt kein OpenCL-Gerät: Installieren Sie den OpenCL-Treiber Ihrer Grafikkarte oder verwenden Sie die CPU</translation>
    </message>
    <message>
        <source>the frames do not fit in the memory budget, and %1 MB cannot be written here: free some space, set TMPDIR to another folder, or raise --memory</source>
        <translation>die Bilder passen nicht ins Speicherbudget, und %1 MB lassen sich hier nicht schreiben: Platz schaffen, TMPDIR auf einen anderen Ordner setzen oder --memory erhöhen</translation>
    </message>
    <message>
        <source>the worst patch reaches %1 dB, not %2 dB</source>
        <translation>das schlechteste Feld erreicht %1 dB, nicht %2 dB</translation>
    </message>
    <message>
        <source>The local SNR decides the size.</source>
        <translation>Das lokale SNR bestimmt die Größe.</translation>
    </message>
    <message>
        <source>The texel error limit decides the size.</source>
        <translation>Die Texelfehlergrenze bestimmt die Größe.</translation>
    </message>
    <message>
        <source>a thumbnail or preview</source>
        <translation>ein Vorschaubild</translation>
    </message>
    <message>
        <source>a reflection probe</source>
        <translation>eine Reflexionssonde</translation>
    </message>
    <message>
        <source>a map of the surface, not of its light</source>
        <translation>eine Karte der Oberfläche, nicht ihres Lichts</translation>
    </message>
    <message>
        <source>--gamma needs --colour rgbm, dldr or rgbd</source>
        <translation>--gamma braucht --colour rgbm, dldr oder rgbd</translation>
    </message>
    <message>
        <source>Between bakes the light is only a blend, and in %1 of %2 gaps it falls under %3 dB, to about %4 dB. No setting mends that. Bake these times first: %5.</source>
        <translation>Zwischen den Bakes ist das Licht nur überblendet, und in %1 von %2 Lücken fällt es unter %3 dB, bis auf etwa %4 dB. Keine Einstellung behebt das. Backen Sie zuerst diese Zeiten: %5.</translation>
    </message>
    <message>
        <source>from %1, a ratio of %2</source>
        <translation>von %1, ein Verhältnis von %2</translation>
    </message>
    <message>
        <source>its light is %1% off</source>
        <translation>sein Licht weicht um %1 % ab</translation>
    </message>
    <message>
        <source>1× is about what a player just notices</source>
        <translation>1× bemerkt ein Spieler etwa gerade noch</translation>
    </message>
    <message>
        <source>All figures and settings</source>
        <translation>Alle Kennzahlen und Einstellungen</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Einstellung</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Warnings: %1</source>
        <translation>Warnungen: %1</translation>
    </message>
    <message>
        <source>What got worse</source>
        <translation>Was schlechter wurde</translation>
    </message>
    <message>
        <source>The most visible flaws</source>
        <translation>Die sichtbarsten Fehler</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>blotch</source>
        <translation>Fleck</translation>
    </message>
    <message>
        <source>single texel</source>
        <translation>einzelnes Texel</translation>
    </message>
    <message>
        <source>seam</source>
        <translation>Naht</translation>
    </message>
    <message>
        <source>flicker</source>
        <translation>Flackern</translation>
    </message>
    <message>
        <source>shift of hue</source>
        <translation>Farbstich</translation>
    </message>
    <message>
        <source>the file is lossless, since that is smaller than the %1 bytes of a compact one</source>
        <translation>die Datei ist verlustfrei, da sie so kleiner ist als die %1 Byte einer kompakten</translation>
    </message>
    <message>
        <source>the file is lossless, since in a compact one of %1 bytes %2</source>
        <translation>die Datei ist verlustfrei, denn für eine kompakte mit %1 Byte gilt: %2</translation>
    </message>
    <message>
        <source>with %1, %2</source>
        <translation>mit %1: %2</translation>
    </message>
    <message>
        <source>all lamps</source>
        <translation>allen Lampen</translation>
    </message>
    <message>
        <source>The frame SNR decides the size.</source>
        <translation>Das Bild-SNR bestimmt die Größe.</translation>
    </message>
    <message>
        <source>Decoded as %1</source>
        <translation>Dekodiert als %1</translation>
    </message>
    <message>
        <source>Decoded</source>
        <translation>Dekodiert</translation>
    </message>
    <message>
        <source>original: %1</source>
        <translation>Original: %1</translation>
    </message>
    <message>
        <source>The dashed line is the original in the same format.</source>
        <translation>Die gestrichelte Linie ist das Original im selben Format.</translation>
    </message>
</context>
<context>
    <name>lmc::Text</name>
    <message>
        <source>none of its systems has the output %1</source>
        <translation>keines seiner Systeme hat die Ausgabe %1</translation>
    </message>
    <message>
        <source>two systems have this output: give each its own</source>
        <translation>zwei Systeme haben diese Ausgabe: Geben Sie jedem eine eigene</translation>
    </message>
    <message>
        <source>it has no readable system named %1</source>
        <translation>es gibt darin kein lesbares System namens %1</translation>
    </message>
    <message>
        <source>there is no sample of the kind %1</source>
        <translation>es gibt kein Beispiel der Art %1</translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;, but must be one of: %3</source>
        <translation>%1 ist „%2“, muss aber eines hiervon sein: %3</translation>
    </message>
    <message>
        <source>the file needs a newer LMC Studio: its kind of data, %1, is unknown</source>
        <translation>die Datei braucht ein neueres LMC Studio: Ihre Datenart %1 ist unbekannt</translation>
    </message>
    <message>
        <source>Mesh</source>
        <translation>Mesh</translation>
    </message>
    <message>
        <source>The OBJ or glTF mesh that the window shows the data on.</source>
        <translation>Das OBJ- oder glTF-Mesh, auf dem das Fenster die Daten zeigt.</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Format version</source>
        <translation>Formatversion</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>this is an input, and would be overwritten: choose another name</source>
        <translation>dies ist eine Eingabe und würde überschrieben: Wählen Sie einen anderen Namen</translation>
    </message>
    <message>
        <source>Decode only this time of day, as HH:MM. It may lie between frames.</source>
        <translation>Nur diese Tageszeit dekodieren, als HH:MM. Sie darf zwischen Bildern liegen.</translation>
    </message>
    <message>
        <source>The format of the decoded images.</source>
        <translation>Das Format der dekodierten Bilder.</translation>
    </message>
    <message>
        <source>The side of the sample, in texels.</source>
        <translation>Die Seitenlänge des Beispiels in Texeln.</translation>
    </message>
    <message>
        <source>How many frames the day has.</source>
        <translation>Wie viele Bilder der Tag hat.</translation>
    </message>
    <message>
        <source>time is &quot;%1&quot;, but must be a time of day such as 06:30</source>
        <translation>time ist „%1“, muss aber eine Tageszeit wie 06:30 sein</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>Leaves</source>
        <translation>Blätter</translation>
    </message>
    <message>
        <source>Keyframes</source>
        <translation>Schlüsselbilder</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Ebenen</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Ebene</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Raw size</source>
        <translation>Rohgröße</translation>
    </message>
    <message>
        <source>Worst frame&apos;s SNR</source>
        <translation>Niedrigstes SNR</translation>
    </message>
    <message>
        <source>Median SNR</source>
        <translation>Median-SNR</translation>
    </message>
    <message>
        <source>Largest RMSE</source>
        <translation>Größter RMSE</translation>
    </message>
    <message>
        <source>Worst texel</source>
        <translation>Schlechtestes Texel</translation>
    </message>
    <message>
        <source>Worst frame</source>
        <translation>Schlechtestes Bild</translation>
    </message>
    <message>
        <source>Direction error</source>
        <translation>Richtungsfehler</translation>
    </message>
    <message>
        <source>Probes&apos; worst SNR</source>
        <translation>Niedrigstes Sonden-SNR</translation>
    </message>
    <message>
        <source>Worst spots</source>
        <translation>Schwachstellen</translation>
    </message>
    <message>
        <source>Texel error</source>
        <translation>Texelfehler</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Frame %1 at %2: %3</source>
        <translation>Bild %1 um %2: %3</translation>
    </message>
    <message>
        <source>Lowest SSIM</source>
        <translation>Niedrigstes SSIM</translation>
    </message>
    <message>
        <source>there is a value where an object with the keys %1 should be</source>
        <translation>hier steht ein Wert, wo ein Objekt mit den Schlüsseln %1 stehen sollte</translation>
    </message>
    <message>
        <source>the key &quot;%1&quot; is unknown; the keys here are: %2</source>
        <translation>der Schlüssel „%1“ ist unbekannt; hier gelten: %2</translation>
    </message>
    <message>
        <source>settings must be an object of names and values</source>
        <translation>settings muss ein Objekt aus Namen und Werten sein</translation>
    </message>
    <message>
        <source>this is not valid JSON in UTF-8 or UTF-16: %1</source>
        <translation>dies ist kein gültiges JSON in UTF-8 oder UTF-16: %1</translation>
    </message>
    <message>
        <source>this is not a project: it has no &quot;version&quot;: 1</source>
        <translation>dies ist kein Projekt: Es fehlt &quot;version&quot;: 1</translation>
    </message>
    <message>
        <source>the file has format version %1, which is newer than this program&apos;s %2: update LMC Studio</source>
        <translation>die Datei hat die Formatversion %1, dieses Programm nur %2: Aktualisieren Sie LMC Studio</translation>
    </message>
    <message>
        <source>systems must be a list of at least one input</source>
        <translation>systems muss eine Liste mit mindestens einer Eingabe sein</translation>
    </message>
    <message>
        <source>system %1 has no input</source>
        <translation>System %1 hat keine Eingabe</translation>
    </message>
    <message>
        <source>choose one of its lighting systems with --system: %1</source>
        <translation>wählen Sie eines der Lichtsysteme mit --system: %1</translation>
    </message>
    <message>
        <source>it holds several lighting systems (%1): give a folder as the output, ending in /, or choose one with --system</source>
        <translation>darin liegen mehrere Lichtsysteme (%1): Geben Sie als Ausgabe einen Ordner mit / am Ende an, oder wählen Sie eines mit --system</translation>
    </message>
    <message>
        <source>%1 was not written: %2</source>
        <translation>%1 wurde nicht geschrieben: %2</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Decoded</source>
        <translation>Dekodiert</translation>
    </message>
    <message>
        <source>Difference, from 0 (black) to %1 (yellow)</source>
        <translation>Differenz, von 0 (schwarz) bis %1 (gelb)</translation>
    </message>
    <message>
        <source>File size</source>
        <translation>Dateigröße</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Verhältnis</translation>
    </message>
    <message>
        <source>Saved</source>
        <translation>Gespart</translation>
    </message>
    <message>
        <source>No quality gate was set. The lowest SNR is: %1.</source>
        <translation>Es wurde keine Qualitätsgrenze gesetzt. Das niedrigste SNR ist: %1.</translation>
    </message>
    <message>
        <source>Passed: the lowest SNR is %1, and the gate is %2 dB.</source>
        <translation>Bestanden: Das niedrigste SNR ist %1, die Grenze %2 dB.</translation>
    </message>
    <message>
        <source>Failed: the lowest SNR is %1, and the gate is %2 dB.</source>
        <translation>Nicht bestanden: Das niedrigste SNR ist %1, die Grenze %2 dB.</translation>
    </message>
    <message>
        <source>there is not enough memory</source>
        <translation>der Arbeitsspeicher reicht nicht</translation>
    </message>
    <message>
        <source>the file changed or became unreadable while it was open</source>
        <translation>die Datei wurde geändert oder unlesbar, während sie offen war</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>die Datei ist leer</translation>
    </message>
    <message>
        <source>this is not an .lmc file, or its start is damaged</source>
        <translation>dies ist keine .lmc-Datei, oder ihr Anfang ist beschädigt</translation>
    </message>
    <message>
        <source>the file is damaged: the checksum of its header is wrong</source>
        <translation>die Datei ist beschädigt: Die Prüfsumme ihres Kopfes stimmt nicht</translation>
    </message>
    <message>
        <source>the file is cut off: it has %1 of its %2 bytes</source>
        <translation>die Datei ist abgeschnitten: Sie hat %1 ihrer %2 Bytes</translation>
    </message>
    <message>
        <source>the file is damaged: %1 bytes follow its end</source>
        <translation>die Datei ist beschädigt: Auf ihr Ende folgen %1 Bytes</translation>
    </message>
    <message>
        <source>the file holds data of the kind %1, not %2</source>
        <translation>die Datei enthält Daten der Art %1, nicht %2</translation>
    </message>
    <message>
        <source>the file needs a newer LMC Studio: its section %1 is unknown</source>
        <translation>die Datei braucht ein neueres LMC Studio: Ihr Abschnitt %1 ist unbekannt</translation>
    </message>
    <message>
        <source>the file is damaged: its section %1 is missing</source>
        <translation>die Datei ist beschädigt: Ihr Abschnitt %1 fehlt</translation>
    </message>
    <message>
        <source>the file is damaged: the checksum of its section %1 is wrong</source>
        <translation>die Datei ist beschädigt: Die Prüfsumme ihres Abschnitts %1 stimmt nicht</translation>
    </message>
    <message>
        <source>the file is cut off or damaged: its data ends too early</source>
        <translation>die Datei ist abgeschnitten oder beschädigt: Ihre Daten enden zu früh</translation>
    </message>
    <message>
        <source>the file is damaged: its contents break the rules of its format</source>
        <translation>die Datei ist beschädigt: Ihr Inhalt verletzt die Regeln des Formats</translation>
    </message>
    <message>
        <source>cannot be read: %1</source>
        <translation>kann nicht gelesen werden: %1</translation>
    </message>
    <message>
        <source>cannot be written: it is not an ordinary file</source>
        <translation>kann nicht geschrieben werden: Es ist keine gewöhnliche Datei</translation>
    </message>
    <message>
        <source>cannot be written: %1</source>
        <translation>kann nicht geschrieben werden: %1</translation>
    </message>
    <message>
        <source>the size is %1×%2, but each side must be from 1 to %3</source>
        <translation>die Größe ist %1×%2, aber jede Seite muss zwischen 1 und %3 liegen</translation>
    </message>
    <message>
        <source>there are %1 frames, but there must be from 1 to %2</source>
        <translation>es sind %1 Bilder, erlaubt sind 1 bis %2</translation>
    </message>
    <message>
        <source>this needs %1 MB of memory, but only %2 MB are available</source>
        <translation>dafür sind %1 MB Arbeitsspeicher nötig, aber nur %2 MB sind frei</translation>
    </message>
    <message>
        <source>%1 is not a setting for this kind of data</source>
        <translation>%1 ist keine Einstellung für diese Datenart</translation>
    </message>
    <message>
        <source>%1 belongs to the method %2, not to %3</source>
        <translation>%1 gehört zum Verfahren %2, nicht zu %3</translation>
    </message>
    <message>
        <source>no row is a header with the column %1</source>
        <translation>keine Zeile ist eine Kopfzeile mit der Spalte %1</translation>
    </message>
    <message>
        <source>line %1 has %2 cells, but the header has %3: with decimal commas, separate cells by semicolons</source>
        <translation>Zeile %1 hat %2 Zellen, die Kopfzeile aber %3: Trennen Sie Zellen bei Dezimalkommas mit Semikolons</translation>
    </message>
    <message>
        <source>line %1 has &quot;%2&quot; in the column %3, which is not a number</source>
        <translation>Zeile %1 hat „%2“ in der Spalte %3, und das ist keine Zahl</translation>
    </message>
    <message>
        <source>this is a cube map, an array or a volume: save each frame as a 2D texture</source>
        <translation>dies ist eine Cubemap, ein Array oder ein Volumen: Speichern Sie jedes Bild als 2D-Textur</translation>
    </message>
    <message>
        <source>choose one of its layers with --layer: %1</source>
        <translation>wählen Sie eine der Ebenen mit --layer: %1</translation>
    </message>
    <message>
        <source>luminance and chroma can be read only from the first part: save the layer as RGB</source>
        <translation>Luminanz und Chroma sind nur aus dem ersten Teil lesbar: Speichern Sie die Ebene als RGB</translation>
    </message>
    <message>
        <source>this is no picture of light: all its data lies outside its display window</source>
        <translation>dies ist kein Lichtbild: Alle Daten liegen außerhalb des Anzeigefensters</translation>
    </message>
    <message>
        <source>data outside the display window is left out</source>
        <translation>Daten außerhalb des Anzeigefensters entfallen</translation>
    </message>
    <message>
        <source>this is a deep image: flatten it first</source>
        <translation>dies ist ein Deep-Bild: Reduzieren Sie es zuerst auf eine Ebene</translation>
    </message>
    <message>
        <source>the %1 image is cut off or damaged: %2</source>
        <translation>das %1-Bild ist abgeschnitten oder beschädigt: %2</translation>
    </message>
    <message>
        <source>this frame is missing, though %1 is there</source>
        <translation>dieses Bild fehlt, obwohl %1 vorhanden ist</translation>
    </message>
    <message>
        <source>this frame has no counterpart in the layer %1</source>
        <translation>dieses Bild hat kein Gegenstück in der Ebene %1</translation>
    </message>
    <message>
        <source>it has the same frame number as %1: remove one of them</source>
        <translation>es hat dieselbe Bildnummer wie %1: Entfernen Sie eines davon</translation>
    </message>
    <message>
        <source>there are %1 times for %2 frames</source>
        <translation>es gibt %1 Zeiten für %2 Bilder</translation>
    </message>
    <message>
        <source>line %1 has the time &quot;%2&quot;: write it as 06:30, or name the column hours for decimal hours</source>
        <translation>Zeile %1 hat die Zeit „%2“: Schreiben Sie sie als 06:30, oder nennen Sie die Spalte hours für Dezimalstunden</translation>
    </message>
    <message>
        <source>the mesh is damaged: %1</source>
        <translation>das Mesh ist beschädigt: %1</translation>
    </message>
    <message>
        <source>this is a Git LFS pointer, not an image: run git lfs pull</source>
        <translation>dies ist ein Git-LFS-Verweis, kein Bild: Führen Sie git lfs pull aus</translation>
    </message>
    <message>
        <source>its supercompression scheme is %1: save it with zstd or none</source>
        <translation>das Superkompressionsverfahren ist %1: Speichern Sie mit zstd oder ohne</translation>
    </message>
    <message>
        <source>the mesh has no faces</source>
        <translation>das Mesh hat keine Flächen</translation>
    </message>
    <message>
        <source>the mesh has faces without texture coordinates: export it with its UVs</source>
        <translation>das Mesh hat Flächen ohne Texturkoordinaten: Exportieren Sie es mit seinen UVs</translation>
    </message>
    <message>
        <source>this is not a NumPy .npy file</source>
        <translation>dies ist keine .npy-Datei von NumPy</translation>
    </message>
    <message>
        <source>its values are not floats: save the array as float32</source>
        <translation>die Werte sind keine Gleitkommazahlen: Speichern Sie das Array als float32</translation>
    </message>
    <message>
        <source>probes need the columns r0, g0, b0 to r3, g3, b3 (L1) or to r8, g8, b8 (L2)</source>
        <translation>Sonden brauchen die Spalten r0, g0, b0 bis r3, g3, b3 (L1) oder bis r8, g8, b8 (L2)</translation>
    </message>
    <message>
        <source>line %1 repeats a probe of its frame</source>
        <translation>Zeile %1 wiederholt eine Sonde ihres Bildes</translation>
    </message>
    <message>
        <source>frame %1 does not have the same probes as the first frame</source>
        <translation>Bild %1 hat nicht dieselben Sonden wie das erste Bild</translation>
    </message>
    <message>
        <source>its shape is %1, but probes need (frames, probes, 4 or 9, 3)</source>
        <translation>die Form ist %1, Sonden brauchen aber (Bilder, Sonden, 4 oder 9, 3)</translation>
    </message>
    <message>
        <source>probe positions need the columns x, y and z</source>
        <translation>Sondenpositionen brauchen die Spalten x, y und z</translation>
    </message>
    <message>
        <source>this is neither a folder of frames nor a file of a format that can be read</source>
        <translation>dies ist weder ein Ordner mit Bildern noch eine Datei in einem lesbaren Format</translation>
    </message>
    <message>
        <source>it has the size %1×%2, but %3 has %4×%5</source>
        <translation>es hat die Größe %1×%2, aber %3 hat %4×%5</translation>
    </message>
    <message>
        <source>the probes have %1 frames, but the irradiance has %2</source>
        <translation>die Sonden haben %1 Bilder, die Bestrahlung aber %2</translation>
    </message>
    <message>
        <source>there are %1 positions for %2 probes</source>
        <translation>es gibt %1 Positionen für %2 Sonden</translation>
    </message>
    <message>
        <source>%1: the files beside it are no sequence, so it is opened alone</source>
        <translation>%1: Die Dateien daneben sind keine Sequenz, daher wird sie allein geöffnet</translation>
    </message>
    <message>
        <source>Lighting system</source>
        <translation>Lichtsystem</translation>
    </message>
    <message>
        <source>Which of a folder&apos;s lighting systems to take, such as Lightmap-0.</source>
        <translation>Welches Lichtsystem eines Ordners genommen wird, etwa Lightmap-0.</translation>
    </message>
    <message>
        <source>Frame times</source>
        <translation>Bildzeiten</translation>
    </message>
    <message>
        <source>The day loops</source>
        <translation>Der Tag wiederholt sich</translation>
    </message>
    <message>
        <source>On, the last frame blends into the first across midnight. Off, both ends are held.</source>
        <translation>Ein: Das letzte Bild geht über Mitternacht ins erste über. Aus: Beide Enden bleiben stehen.</translation>
    </message>
    <message>
        <source>Integer images are</source>
        <translation>Ganzzahlbilder sind</translation>
    </message>
    <message>
        <source>How PNG, TGA and JPEG irradiance is turned into light. The wrong choice makes it too dark or too bright.</source>
        <translation>Wie Bestrahlung aus PNG, TGA und JPEG zu Licht wird. Die falsche Wahl macht es zu dunkel oder zu hell.</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>Linear</translation>
    </message>
    <message>
        <source>RGBM range</source>
        <translation>RGBM-Bereich</translation>
    </message>
    <message>
        <source>RGBM light is colour × alpha × this range.</source>
        <translation>RGBM-Licht ist Farbe × Alpha × dieser Bereich.</translation>
    </message>
    <message>
        <source>OpenEXR layer</source>
        <translation>OpenEXR-Ebene</translation>
    </message>
    <message>
        <source>Which part or layer to read from files that have several, such as ViewLayer.Combined.</source>
        <translation>Welcher Teil oder welche Ebene aus Dateien mit mehreren gelesen wird, etwa ViewLayer.Combined.</translation>
    </message>
    <message>
        <source>Texture format</source>
        <translation>Texturformat</translation>
    </message>
    <message>
        <source>RGB9E5 takes half the video memory of RGBA16F, but has no alpha and less precision.</source>
        <translation>RGB9E5 braucht halb so viel Grafikspeicher wie RGBA16F, hat aber kein Alpha und ist ungenauer.</translation>
    </message>
    <message>
        <source>As the input</source>
        <translation>Wie die Eingabe</translation>
    </message>
    <message>
        <source>This frame alone</source>
        <translation>Nur dieses Bild</translation>
    </message>
    <message>
        <source>Open only the file that was named, not the sequence that it belongs to.</source>
        <translation>Nur die genannte Datei öffnen, nicht die Sequenz, zu der sie gehört.</translation>
    </message>
    <message>
        <source>Refuse bad values</source>
        <translation>Ungültige Werte ablehnen</translation>
    </message>
    <message>
        <source>Refuse NaN, Inf, negative and too large values instead of replacing them.</source>
        <translation>NaN, Inf, negative und zu große Werte ablehnen, statt sie zu ersetzen.</translation>
    </message>
    <message>
        <source>the folder holds a longer sequence: choose another folder, or empty it</source>
        <translation>der Ordner enthält eine längere Sequenz: Wählen Sie einen anderen, oder leeren Sie ihn</translation>
    </message>
    <message>
        <source>NaN values: %1, the first at (%2, %3)</source>
        <translation>NaN-Werte: %1, der erste bei (%2, %3)</translation>
    </message>
    <message>
        <source>Inf values: %1, the first at (%2, %3)</source>
        <translation>Inf-Werte: %1, der erste bei (%2, %3)</translation>
    </message>
    <message>
        <source>negative values: %1, the first at (%2, %3)</source>
        <translation>negative Werte: %1, der erste bei (%2, %3)</translation>
    </message>
    <message>
        <source>values past the format&apos;s range: %1, the first at (%2, %3)</source>
        <translation>Werte jenseits des Formatbereichs: %1, der erste bei (%2, %3)</translation>
    </message>
    <message>
        <source>%1; --strict refuses them</source>
        <translation>%1; --strict lehnt sie ab</translation>
    </message>
    <message>
        <source>%1: %2; they were clamped to the range from %3 to %4</source>
        <translation>%1: %2; sie wurden auf den Bereich von %3 bis %4 begrenzt</translation>
    </message>
    <message>
        <source>%1: %2; they were replaced by 0</source>
        <translation>%1: %2; sie wurden durch 0 ersetzt</translation>
    </message>
    <message>
        <source>a sequence needs one irradiance layer and zero, one or three direction layers</source>
        <translation>eine Sequenz braucht eine Bestrahlungsebene und null, eine oder drei Richtungsebenen</translation>
    </message>
    <message>
        <source>the time of frame %1 is not from 00:00 to 24:00</source>
        <translation>die Zeit von Bild %1 liegt nicht zwischen 00:00 und 24:00</translation>
    </message>
    <message>
        <source>frame %1 stands at %2, which is not after the frame before it</source>
        <translation>Bild %1 steht bei %2, also nicht nach dem Bild davor</translation>
    </message>
    <message>
        <source>in a looping day 24:00 is 00:00: move the last frame, or turn looping off</source>
        <translation>in einem sich wiederholenden Tag ist 24:00 gleich 00:00: Verschieben Sie das letzte Bild, oder schalten Sie die Wiederholung aus</translation>
    </message>
    <message>
        <source>the file has the layer %1, which the original lacks</source>
        <translation>die Datei hat die Ebene %1, die dem Original fehlt</translation>
    </message>
    <message>
        <source>the file has %1 frames of %2×%3, but the original has %4 frames of %5×%6</source>
        <translation>die Datei hat %1 Bilder zu %2×%3, das Original aber %4 Bilder zu %5×%6</translation>
    </message>
    <message>
        <source>the file is damaged: keyframe %1 of leaf %2 is unreadable</source>
        <translation>die Datei ist beschädigt: Schlüsselbild %1 von Blatt %2 ist unlesbar</translation>
    </message>
    <message>
        <source>a leaf of %1×%2 texels is too large to store: lower τs</source>
        <translation>ein Blatt von %1×%2 Texeln ist zu groß zum Speichern: Senken Sie τs</translation>
    </message>
    <message>
        <source>How strong an edge must be for the atlas to be cut there. Lower gives more leaves, each with keyframes of its own; too low spends the file on their bookkeeping.</source>
        <translation>Wie stark eine Kante sein muss, damit der Atlas dort geschnitten wird. Niedriger ergibt mehr Blätter mit eigenen Schlüsselbildern; zu niedrig füllt die Datei mit deren Verwaltung.</translation>
    </message>
    <message>
        <source>How much the light may change before a new keyframe. Lower follows the day more closely and makes a larger file. 0 is lossless.</source>
        <translation>Wie sehr sich das Licht bis zum nächsten Schlüsselbild ändern darf. Niedriger folgt dem Tag genauer und ergibt eine größere Datei. 0 ist verlustfrei.</translation>
    </message>
    <message>
        <source>Change measure</source>
        <translation>Änderungsmaß</translation>
    </message>
    <message>
        <source>What is summed up to τt. The frame-to-frame change is the safest; the others take fewer keyframes and can miss short events.</source>
        <translation>Was bis τt aufsummiert wird. Die Änderung von Bild zu Bild ist am sichersten; die anderen brauchen weniger Schlüsselbilder und können kurze Ereignisse übersehen.</translation>
    </message>
    <message>
        <source>Frame to frame</source>
        <translation>Bild zu Bild</translation>
    </message>
    <message>
        <source>From the last key</source>
        <translation>Seit Schlüsselbild</translation>
    </message>
    <message>
        <source>From the last key, per frame</source>
        <translation>Seit Schlüsselbild, je Bild</translation>
    </message>
    <message>
        <source>Second order</source>
        <translation>Zweite Ordnung</translation>
    </message>
    <message>
        <source>At 1 the atlas is cut wherever that saves bytes. Lower gives more and simpler leaves, higher gives fewer for the game to update; either way the file grows.</source>
        <translation>Bei 1 wird der Atlas überall geschnitten, wo das Bytes spart. Niedriger ergibt mehr und einfachere Blätter, höher weniger, die das Spiel aktualisieren muss; beides vergrößert die Datei.</translation>
    </message>
    <message>
        <source>The error that blending keyframes may add, as a share of the frame&apos;s brightness. Higher takes fewer keyframes and plays faster; past the precision it smears the day.</source>
        <translation>Der Fehler, den das Überblenden der Schlüsselbilder hinzufügen darf, als Anteil der Bildhelligkeit. Höher braucht weniger Schlüsselbilder und spielt schneller; jenseits der Genauigkeit verschmiert der Tag.</translation>
    </message>
    <message>
        <source>Precision</source>
        <translation>Genauigkeit</translation>
    </message>
    <message>
        <source>Texel error limit</source>
        <translation>Texelfehlergrenze</translation>
    </message>
    <message>
        <source>No texel of any frame may be further off. Lower protects dark corners and single bright texels, and makes a larger file.</source>
        <translation>Kein Texel darf in irgendeinem Bild stärker abweichen. Niedriger schützt dunkle Ecken und einzelne helle Texel und ergibt eine größere Datei.</translation>
    </message>
    <message>
        <source>The RMS error of direction maps in any frame. Lower is truer and makes a larger file. Off, it follows the precision: 2° at 40 dB.</source>
        <translation>Der RMS-Fehler der Richtungskarten in jedem Bild. Niedriger ist treuer und ergibt eine größere Datei. Aus folgt er der Genauigkeit: 2° bei 40 dB.</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Vorgabe</translation>
    </message>
    <message>
        <source>Lossless</source>
        <translation>Verlustfrei</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Qualität</translation>
    </message>
    <message>
        <source>The SNR that every frame must reach, in the smallest file found.</source>
        <translation>Das SNR, das jedes Bild erreichen muss, in der kleinsten gefundenen Datei.</translation>
    </message>
    <message>
        <source>Search for a τt with which no texel is more percent off.</source>
        <translation>Ein τt suchen, bei dem kein Texel um mehr Prozent abweicht.</translation>
    </message>
    <message>
        <source>Compact makes far smaller files at a guaranteed quality. Classic is faster and stores its keyframes exactly.</source>
        <translation>Kompakt ergibt weit kleinere Dateien bei garantierter Qualität. Klassisch ist schneller und speichert seine Schlüsselbilder exakt.</translation>
    </message>
    <message>
        <source>Compact</source>
        <translation>Kompakt</translation>
    </message>
    <message>
        <source>Classic</source>
        <translation>Klassisch</translation>
    </message>
    <message>
        <source>Important regions</source>
        <translation>Wichtige Bereiche</translation>
    </message>
    <message>
        <source>Rectangles that get a quarter of the error, at the cost of a larger file: x,y,width,height for each, joined by semicolons.</source>
        <translation>Rechtecke, die ein Viertel des Fehlers bekommen, um den Preis einer größeren Datei: je x,y,Breite,Höhe, mit Semikolons verbunden.</translation>
    </message>
    <message>
        <source>the preset lossless is the method classic with tau-t 0: leave those two out</source>
        <translation>die Vorgabe lossless ist das Verfahren classic mit tau-t 0: Lassen Sie diese beiden weg</translation>
    </message>
    <message>
        <source>important is &quot;%1&quot;, but must be x,y,width,height in texels, with semicolons between regions</source>
        <translation>important ist „%1“, muss aber x,y,Breite,Höhe in Texeln sein, mit Semikolons zwischen den Bereichen</translation>
    </message>
    <message>
        <source>the ray tracer could not be started on this processor</source>
        <translation>der Raytracer ließ sich auf diesem Prozessor nicht starten</translation>
    </message>
    <message>
        <source>This graphics card cannot show more than %1 texels a side. Exporting still works.</source>
        <translation>Diese Grafikkarte zeigt höchstens %1 Texel je Seite. Das Exportieren geht trotzdem.</translation>
    </message>
    <message>
        <source>The graphics driver refused a shader: %1</source>
        <translation>Der Grafiktreiber hat einen Shader abgelehnt: %1</translation>
    </message>
    <message>
        <source>MSSIM</source>
        <translation>MSSIM</translation>
    </message>
    <message>
        <source>SNR</source>
        <translation>SNR</translation>
    </message>
    <message>
        <source>Light θ</source>
        <translation>Licht θ</translation>
    </message>
    <message>
        <source>Light φ</source>
        <translation>Licht φ</translation>
    </message>
    <message>
        <source>View θ</source>
        <translation>Blick θ</translation>
    </message>
    <message>
        <source>View φ</source>
        <translation>Blick φ</translation>
    </message>
    <message>
        <source>SSIM</source>
        <translation>SSIM</translation>
    </message>
    <message>
        <source>A file in which MLVQ keeps its state, so that the same command goes on after an interruption.</source>
        <translation>Eine Datei, in der MLVQ seinen Stand sichert, damit derselbe Befehl nach einer Unterbrechung weitermacht.</translation>
    </message>
    <message>
        <source>The format of the decoded images: by default PNG, or OpenEXR for HDR.</source>
        <translation>Das Format der dekodierten Bilder: normalerweise PNG, bei HDR OpenEXR.</translation>
    </message>
    <message>
        <source>an HDR material is decoded as exr, and any other as png or jpg</source>
        <translation>ein HDR-Material wird als exr dekodiert, jedes andere als png oder jpg</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Kanäle</translation>
    </message>
    <message>
        <source>Images</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>Codebook entries</source>
        <translation>Codebucheinträge</translation>
    </message>
    <message>
        <source>Light %1°/%2°, view %3°/%4°: SSIM %5</source>
        <translation>Licht %1°/%2°, Blick %3°/%4°: SSIM %5</translation>
    </message>
    <message>
        <source>PSNR of Y</source>
        <translation>PSNR von Y</translation>
    </message>
    <message>
        <source>PSNR of Cb</source>
        <translation>PSNR von Cb</translation>
    </message>
    <message>
        <source>PSNR of Cr</source>
        <translation>PSNR von Cr</translation>
    </message>
    <message>
        <source>Texture</source>
        <translation>Textur</translation>
    </message>
    <message>
        <source>The image to take a mesh&apos;s colours from, if not its material&apos;s.</source>
        <translation>Das Bild, aus dem ein Mesh seine Farben erhält, wenn nicht das seines Materials.</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Auflösung</translation>
    </message>
    <message>
        <source>Samples along a face&apos;s edge: a power of two. Higher keeps more of the texture, and takes four times the space.</source>
        <translation>Abtastwerte entlang einer Kante: eine Zweierpotenz. Höher bewahrt mehr von der Textur und braucht den vierfachen Platz.</translation>
    </message>
    <message>
        <source>Resolution by area</source>
        <translation>Auflösung nach Fläche</translation>
    </message>
    <message>
        <source>Larger faces get a higher resolution and smaller ones a lower, for an even density.</source>
        <translation>Größere Flächen erhalten eine höhere Auflösung und kleinere eine niedrigere, für gleichmäßige Dichte.</translation>
    </message>
    <message>
        <source>Faces</source>
        <translation>Flächen</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Abtastwerte</translation>
    </message>
    <message>
        <source>--resolution is %1, but must be a power of two</source>
        <translation>--resolution ist %1, muss aber eine Zweierpotenz sein</translation>
    </message>
    <message>
        <source>the mesh names no texture: give one with --texture</source>
        <translation>das Mesh nennt keine Textur: Geben Sie eine mit --texture an</translation>
    </message>
    <message>
        <source>the file and the original differ in their faces or in --resolution</source>
        <translation>Datei und Original unterscheiden sich in den Flächen oder in --resolution</translation>
    </message>
    <message>
        <source>The worst face, number %1</source>
        <translation>Die schlechteste Fläche, Nummer %1</translation>
    </message>
    <message>
        <source>the file and the original differ in size</source>
        <translation>Datei und Original sind verschieden groß</translation>
    </message>
    <message>
        <source>PSNR</source>
        <translation>PSNR</translation>
    </message>
    <message>
        <source>%1: ETC1 has no alpha, so the image&apos;s is dropped</source>
        <translation>%1: ETC1 hat kein Alpha, daher entfällt das des Bildes</translation>
    </message>
    <message>
        <source>Bits a pixel</source>
        <translation>Bits je Pixel</translation>
    </message>
    <message>
        <source>Run lengths</source>
        <translation>Lauflängen</translation>
    </message>
    <message>
        <source>Flip bits</source>
        <translation>Flip-Bits</translation>
    </message>
    <message>
        <source>Differential bits</source>
        <translation>Differenz-Bits</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tabellen</translation>
    </message>
    <message>
        <source>Base colours</source>
        <translation>Grundfarben</translation>
    </message>
    <message>
        <source>Pixel indices</source>
        <translation>Pixelindizes</translation>
    </message>
    <message>
        <source>Where the bits go</source>
        <translation>Wohin die Bits gehen</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Anteil</translation>
    </message>
    <message>
        <source>Beside other packers</source>
        <translation>Neben anderen Packern</translation>
    </message>
    <message>
        <source>Packer</source>
        <translation>Packer</translation>
    </message>
    <message>
        <source>PSNR by hemisphere</source>
        <translation>PSNR je Hemisphäre</translation>
    </message>
    <message>
        <source>Of the sphere and the plane. Lower gives sharper highlights.</source>
        <translation>Von Kugel und Ebene. Niedriger ergibt schärfere Glanzlichter.</translation>
    </message>
    <message>
        <source>its shape is %1, but a light field needs (height, width, m1, m2, 3)</source>
        <translation>die Form ist %1, ein Lichtfeld braucht aber (Höhe, Breite, m1, m2, 3)</translation>
    </message>
    <message>
        <source>Directions</source>
        <translation>Richtungen</translation>
    </message>
    <message>
        <source>Coefficients a point</source>
        <translation>Koeffizienten je Punkt</translation>
    </message>
    <message>
        <source>The hemisphere of the worst point, (%1, %2)</source>
        <translation>Die Hemisphäre des schlechtesten Punkts, (%1, %2)</translation>
    </message>
    <message>
        <source>convert makes a .ply of a textured mesh, or a .pkm of an image</source>
        <translation>convert macht aus einem texturierten Mesh eine .ply oder aus einem Bild eine .pkm</translation>
    </message>
    <message>
        <source>a BTF can have up to %1 channels, and up to %2 directions each of light and view</source>
        <translation>eine BTF kann bis zu %1 Kanäle und je bis zu %2 Licht- und Blickrichtungen haben</translation>
    </message>
    <message>
        <source>MLVQ draws with a few look-ups whatever its quality. CPCA is often truer at the same size, and draws more slowly.</source>
        <translation>MLVQ zeichnet bei jeder Qualität mit wenigen Zugriffen. CPCA ist bei gleicher Größe oft treuer und zeichnet langsamer.</translation>
    </message>
    <message>
        <source>The SNR to aim at over all the data. Higher is truer and makes a larger file.</source>
        <translation>Das angestrebte SNR über alle Daten. Höher ist treuer und ergibt eine größere Datei.</translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;, but must be positive numbers such as %3</source>
        <translation>%1 ist „%2“, muss aber aus positiven Zahlen bestehen, etwa %3</translation>
    </message>
    <message>
        <source>Likeness threshold</source>
        <translation>Ähnlichkeitsschwelle</translation>
    </message>
    <message>
        <source>How far below 1 the SSIM of two slices may be for one to stand for both. Lower is truer, slower and larger.</source>
        <translation>Wie weit das SSIM zweier Schnitte unter 1 liegen darf, damit einer für beide steht. Niedriger ist treuer, langsamer und größer.</translation>
    </message>
    <message>
        <source>Part colour at level</source>
        <translation>Farbe trennen ab Stufe</translation>
    </message>
    <message>
        <source>From slices of this many dimensions down, luminance and chroma have codebooks of their own. The best depends on the material.</source>
        <translation>Ab Schnitten mit so vielen Dimensionen abwärts haben Luminanz und Chroma eigene Codebücher. Das Beste hängt vom Material ab.</translation>
    </message>
    <message>
        <source>Stages</source>
        <translation>Durchgänge</translation>
    </message>
    <message>
        <source>For each stage that fills the codebooks, its percent of the texels and its factor of the threshold. More texels are truer, slower and larger.</source>
        <translation>Für jeden Durchgang, der die Codebücher füllt, sein Prozentsatz der Texel und sein Faktor der Schwelle. Mehr Texel sind treuer, langsamer und größer.</translation>
    </message>
    <message>
        <source>Level factors</source>
        <translation>Stufenfaktoren</translation>
    </message>
    <message>
        <source>Factors of the threshold for the 4D, 3D, 2D and 1D codebooks. Higher makes that codebook smaller and coarser.</source>
        <translation>Faktoren der Schwelle für die 4D-, 3D-, 2D- und 1D-Codebücher. Höher macht das jeweilige Codebuch kleiner und gröber.</translation>
    </message>
    <message>
        <source>Clusters</source>
        <translation>Cluster</translation>
    </message>
    <message>
        <source>Groups of points that share a basis. More fit better, but each basis takes space.</source>
        <translation>Gruppen von Punkten mit gemeinsamer Basis. Mehr passen besser, aber jede Basis braucht Platz.</translation>
    </message>
    <message>
        <source>Coefficient limit</source>
        <translation>Koeffizientengrenze</translation>
    </message>
    <message>
        <source>The most that a point&apos;s luminance may use; each chroma gets half. Fewer draw faster, and may keep the precision out of reach.</source>
        <translation>Wie viele die Luminanz eines Punkts höchstens nutzen darf; jedes Chroma erhält die Hälfte. Weniger zeichnen schneller, erreichen aber vielleicht die Genauigkeit nicht.</translation>
    </message>
    <message>
        <source>Both give back the same bytes. Mixed contexts make the smaller file; the paper&apos;s scheme unpacks a little faster.</source>
        <translation>Beide liefern dieselben Bytes zurück. Gemischte Kontexte ergeben die kleinere Datei; das Schema des Artikels entpackt etwas schneller.</translation>
    </message>
    <message>
        <source>Mixed contexts</source>
        <translation>Gemischte Kontexte</translation>
    </message>
    <message>
        <source>The paper&apos;s scheme</source>
        <translation>Schema des Artikels</translation>
    </message>
    <message>
        <source>ETC1 search</source>
        <translation>ETC1-Suche</translation>
    </message>
    <message>
        <source>For an image that is not ETC1 yet. Thorough is truer, slower, and packs a little larger.</source>
        <translation>Für ein Bild, das noch kein ETC1 ist. Gründlich ist treuer, langsamer und packt etwas größer.</translation>
    </message>
    <message>
        <source>Fast</source>
        <translation>Schnell</translation>
    </message>
    <message>
        <source>Thorough</source>
        <translation>Gründlich</translation>
    </message>
    <message>
        <source>this is not a zip archive, or it is cut off</source>
        <translation>dies ist kein Zip-Archiv, oder es ist abgeschnitten</translation>
    </message>
    <message>
        <source>its name has a theta above 90 degrees</source>
        <translation>der Name enthält ein Theta über 90 Grad</translation>
    </message>
    <message>
        <source>it has the same directions as %1: keep one material and one format in the input</source>
        <translation>es hat dieselben Richtungen wie %1: Lassen Sie nur ein Material und ein Format in der Eingabe</translation>
    </message>
    <message>
        <source>the image %1 is missing</source>
        <translation>das Bild %1 fehlt</translation>
    </message>
    <message>
        <source>there are no images with names such as &quot;tl000 pl000 tv030 pv030.jpg&quot; here</source>
        <translation>hier gibt es keine Bilder mit Namen wie „tl000 pl000 tv030 pv030.jpg“</translation>
    </message>
    <message>
        <source>it differs from %1 in size or in range</source>
        <translation>es unterscheidet sich von %1 in Größe oder Wertebereich</translation>
    </message>
    <message>
        <source>this texture is %1, and only ETC1 can be packed</source>
        <translation>diese Textur ist %1, und nur ETC1 lässt sich packen</translation>
    </message>
    <message>
        <source>this is neither a PKM nor a KTX 1 file</source>
        <translation>dies ist weder eine PKM- noch eine KTX-1-Datei</translation>
    </message>
    <message>
        <source>this is not a PLY file</source>
        <translation>dies ist keine PLY-Datei</translation>
    </message>
    <message>
        <source>the file ends early, or has &quot;%1&quot; where a number should be</source>
        <translation>die Datei endet zu früh oder hat „%1“, wo eine Zahl stehen sollte</translation>
    </message>
    <message>
        <source>row %1 of an element has %2 colour values, but its resolution needs %3</source>
        <translation>Zeile %1 eines Elements hat %2 Farbwerte, ihre Auflösung braucht aber %3</translation>
    </message>
    <message>
        <source>face %1 must be a triangle whose resolution is a power of two up to %2</source>
        <translation>Fläche %1 muss ein Dreieck sein, dessen Auflösung eine Zweierpotenz bis %2 ist</translation>
    </message>
    <message>
        <source>edge %1 must run from vertex %2 to vertex %3: list each edge of the faces once, in order</source>
        <translation>Kante %1 muss von Ecke %2 zu Ecke %3 laufen: Führen Sie jede Kante der Flächen einmal und der Reihe nach auf</translation>
    </message>
    <message>
        <source>CPCA suits matt surfaces and is faster. CEOB needs fewer coefficients for sharp highlights.</source>
        <translation>CPCA passt zu matten Oberflächen und ist schneller. CEOB braucht für scharfe Glanzlichter weniger Koeffizienten.</translation>
    </message>
    <message>
        <source>Basis pairs</source>
        <translation>Basispaare</translation>
    </message>
    <message>
        <source>How many each cluster learns. More need fewer coefficients, but take time and space of their own.</source>
        <translation>Wie viele jeder Cluster lernt. Mehr brauchen weniger Koeffizienten, kosten aber selbst Zeit und Platz.</translation>
    </message>
    <message>
        <source>The SNR that the whole field must reach.</source>
        <translation>Das SNR, das das ganze Feld erreichen muss.</translation>
    </message>
    <message>
        <source>the field reaches %1 dB, not %2 dB</source>
        <translation>das Feld erreicht %1 dB, nicht %2 dB</translation>
    </message>
    <message>
        <source>Predicting each mip level from the coarser one is truer at the same size. The thesis&apos;s codec keeps the levels apart.</source>
        <translation>Jede Mip-Stufe aus der gröberen vorherzusagen ist bei gleicher Größe treuer. Der Codec der Abschlussarbeit hält die Stufen getrennt.</translation>
    </message>
    <message>
        <source>Predicted levels</source>
        <translation>Vorhergesagte Stufen</translation>
    </message>
    <message>
        <source>The thesis&apos;s codec</source>
        <translation>Codec der Arbeit</translation>
    </message>
    <message>
        <source>Quantization</source>
        <translation>Quantisierung</translation>
    </message>
    <message>
        <source>The factor of JPEG&apos;s tables. Lower is truer and makes a larger file.</source>
        <translation>Der Faktor der JPEG-Tabellen. Niedriger ist treuer und ergibt eine größere Datei.</translation>
    </message>
    <message>
        <source>Chroma from the next level</source>
        <translation>Chroma aus der nächsten Stufe</translation>
    </message>
    <message>
        <source>The finest level stores no colour of its own. The file shrinks, and thin coloured lines fade.</source>
        <translation>Die feinste Stufe speichert keine eigene Farbe. Die Datei schrumpft, und dünne farbige Linien verblassen.</translation>
    </message>
    <message>
        <source>%1: this frame is missing: there is a gap in the numbers</source>
        <translation>%1: dieses Bild fehlt: Die Nummern haben eine Lücke</translation>
    </message>
    <message>
        <source>this is no .lmc file, and would be overwritten: choose another name</source>
        <translation>dies ist keine .lmc-Datei und würde überschrieben: Wählen Sie einen anderen Namen</translation>
    </message>
    <message>
        <source>%1: it is paired with %2, though their numbers or times differ</source>
        <translation>%1: Sie wird %2 zugeordnet, obwohl sich Nummern oder Zeiten unterscheiden</translation>
    </message>
    <message>
        <source>two frames stand at %1</source>
        <translation>zwei Bilder stehen bei %1</translation>
    </message>
    <message>
        <source>%1: the names give no times, so the frames are spaced evenly in this order: %2</source>
        <translation>%1: Die Namen nennen keine Zeiten, daher werden die Bilder in dieser Reihenfolge gleichmäßig verteilt: %2</translation>
    </message>
    <message>
        <source>%1: their times put the frames in this order: %2</source>
        <translation>%1: Ihre Zeiten bringen die Bilder in diese Reihenfolge: %2</translation>
    </message>
    <message>
        <source>this JPEG is in CMYK: save it as RGB</source>
        <translation>dieses JPEG ist in CMYK: Speichern Sie es als RGB</translation>
    </message>
    <message>
        <source>%1: it is named as a direction map, but has no irradiance beside it, so it is read as irradiance</source>
        <translation>%1: Sie heißt wie eine Richtungskarte, hat aber keine Bestrahlung neben sich und wird daher als solche gelesen</translation>
    </message>
    <message>
        <source>its name makes it a direction map, which is stored in 8 bits: if it holds light, rename it</source>
        <translation>ihr Name macht sie zur Richtungskarte, die mit 8 Bit gespeichert wird: Benennen Sie sie um, wenn sie Licht enthält</translation>
    </message>
    <message>
        <source>RGB9E5 has no alpha, so the image&apos;s is dropped</source>
        <translation>RGB9E5 hat kein Alpha, daher entfällt das des Bildes</translation>
    </message>
    <message>
        <source>%1: this layer is left from another sequence, and would be read with these frames</source>
        <translation>%1: Diese Ebene stammt von einer anderen Sequenz und würde mit diesen Bildern gelesen</translation>
    </message>
    <message>
        <source>%1: its extension gives the format, so --format is not used</source>
        <translation>%1: Die Endung bestimmt das Format, daher wird --format nicht verwendet</translation>
    </message>
    <message>
        <source>%1: these folders cannot be read or hold no lightmaps, and were left out: %2</source>
        <translation>%1: Diese Ordner sind nicht lesbar oder enthalten keine Lightmaps und wurden ausgelassen: %2</translation>
    </message>
    <message>
        <source>line %1 names &quot;%2&quot;, which is no frame here, or is named twice</source>
        <translation>Zeile %1 nennt „%2“, was hier kein Bild ist oder doppelt genannt wird</translation>
    </message>
    <message>
        <source>two layers have the name %1</source>
        <translation>zwei Ebenen heißen %1</translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;, but must be a number with a decimal point</source>
        <translation>%1 ist „%2“, muss aber eine Zahl mit Dezimalpunkt sein</translation>
    </message>
    <message>
        <source>cannot be written: it is read-only</source>
        <translation>kann nicht geschrieben werden: Die Datei ist schreibgeschützt</translation>
    </message>
    <message>
        <source>the level needs at least %1 bytes with these settings, more than its size of %2</source>
        <translation>das Level braucht mit diesen Einstellungen mindestens %1 Bytes, mehr als seine Größe von %2</translation>
    </message>
    <message>
        <source>Atlases</source>
        <translation>Atlanten</translation>
    </message>
    <message>
        <source>Worst atlas</source>
        <translation>Schlechtester Atlas</translation>
    </message>
    <message>
        <source>Failed: %1 of %2 atlases could not be measured.</source>
        <translation>Nicht bestanden: %1 von %2 Atlanten konnten nicht gemessen werden.</translation>
    </message>
    <message>
        <source>%1 is of another kind, and is left out of the rows for each frame</source>
        <translation>%1 ist von anderer Art und fehlt in den Zeilen je Bild</translation>
    </message>
    <message>
        <source>Atlas</source>
        <translation>Atlas</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Worst patch</source>
        <translation>Schlechtestes Feld</translation>
    </message>
    <message>
        <source>%1 belongs to none of the atlases, and was not checked</source>
        <translation>%1 gehört zu keinem der Atlanten und wurde nicht geprüft</translation>
    </message>
    <message>
        <source>there is no mesh: name one with --mesh</source>
        <translation>es gibt kein Mesh: Geben Sie eines mit --mesh an</translation>
    </message>
    <message>
        <source>the viewpoint %1 cannot be shown: %2</source>
        <translation>der Blickpunkt %1 kann nicht gezeigt werden: %2</translation>
    </message>
    <message>
        <source>a viewpoint&apos;s %1 must be a list of three numbers</source>
        <translation>%1 eines Blickpunkts muss eine Liste aus drei Zahlen sein</translation>
    </message>
    <message>
        <source>viewpoints must be a list</source>
        <translation>viewpoints muss eine Liste sein</translation>
    </message>
    <message>
        <source>the viewpoint %1 has its target at its position</source>
        <translation>das Ziel des Blickpunkts %1 liegt an seiner Position</translation>
    </message>
    <message>
        <source>atlases must be an object with an entry for each atlas&apos;s name</source>
        <translation>atlases muss ein Objekt mit einem Eintrag je Atlasname sein</translation>
    </message>
    <message>
        <source>Level size</source>
        <translation>Levelgröße</translation>
    </message>
    <message>
        <source>The most that all of a level&apos;s files together may take. It is shared so that the worst patch is equally good in every atlas.</source>
        <translation>So viel dürfen alle Dateien eines Levels zusammen höchstens belegen. Es wird so verteilt, dass das schlechteste Feld in jedem Atlas gleich gut ist.</translation>
    </message>
    <message>
        <source>level-size belongs among the shared settings, not among a system&apos;s own</source>
        <translation>level-size gehört zu den gemeinsamen Einstellungen, nicht zu denen eines Systems</translation>
    </message>
    <message>
        <source>the project has settings for the atlas %1, but those here are: %2</source>
        <translation>das Projekt hat Einstellungen für den Atlas %1, aber hier gibt es: %2</translation>
    </message>
    <message>
        <source>%1 s left</source>
        <translation>noch %1 s</translation>
    </message>
    <message>
        <source>%1 min left</source>
        <translation>noch %1 min</translation>
    </message>
    <message>
        <source>%1 h %2 min left</source>
        <translation>noch %1 h %2 min</translation>
    </message>
    <message>
        <source>Viewpoint %1 at %2</source>
        <translation>Blickpunkt %1 um %2</translation>
    </message>
    <message>
        <source>%1: this is the first of %2 mip levels, faces or layers</source>
        <translation>%1: dies ist die erste von %2 Mip-Stufen, Seiten oder Ebenen</translation>
    </message>
    <message>
        <source>a PKM holds one image, and this texture has %1 mip levels, faces or layers: write .ktx</source>
        <translation>ein PKM fasst ein Bild, und diese Textur hat %1 Mip-Stufen, Seiten oder Ebenen: .ktx schreiben</translation>
    </message>
    <message>
        <source>a PKM has no orientation, and this texture&apos;s blocks cannot be turned upright without loss: write .ktx, or write .png and convert that</source>
        <translation>ein PKM kennt keine Ausrichtung, und die Blöcke dieser Textur lassen sich nicht verlustfrei aufrichten: .ktx schreiben, oder .png schreiben und dieses umwandeln</translation>
    </message>
    <message>
        <source>the texture has no texels, which a KTX cannot hold</source>
        <translation>die Textur hat keine Texel, was ein KTX nicht fassen kann</translation>
    </message>
    <message>
        <source>ETC1 can be written as .pkm or .ktx, or as an image such as .png</source>
        <translation>ETC1 lässt sich als .pkm oder .ktx schreiben, oder als Bild wie .png</translation>
    </message>
    <message>
        <source>this is no picture of light: it has the channels %1, but needs R, G and B, or a single one</source>
        <translation>dies ist kein Bild von Licht: es hat die Kanäle %1, braucht aber R, G und B oder einen einzelnen</translation>
    </message>
    <message>
        <source>its only channel, %1, is taken for grey light</source>
        <translation>der einzige Kanal, %1, wird als graues Licht gelesen</translation>
    </message>
    <message>
        <source>its %1 is %2, which cannot be read: save it as %3</source>
        <translation>%1 ist %2 und lässt sich nicht lesen: als %3 speichern</translation>
    </message>
    <message>
        <source>its header has no end</source>
        <translation>der Dateikopf hat kein Ende</translation>
    </message>
    <message>
        <source>its header gives no size</source>
        <translation>der Dateikopf nennt keine Größe</translation>
    </message>
    <message>
        <source>the file ends too early</source>
        <translation>die Datei endet zu früh</translation>
    </message>
    <message>
        <source>a run is longer than its row</source>
        <translation>ein Lauf ist länger als seine Zeile</translation>
    </message>
    <message>
        <source>linear</source>
        <translation>linear</translation>
    </message>
    <message>
        <source>gamma %1</source>
        <translation>Gamma %1</translation>
    </message>
    <message>
        <source>%1 of %2 texels are clipped, since 8 bits hold only 0 to 1; the brightest has %3</source>
        <translation>%1 von %2 Texeln werden beschnitten, da 8 Bit nur 0 bis 1 fassen; das hellste hat %3</translation>
    </message>
    <message>
        <source>the file is damaged: page %1 is unreadable</source>
        <translation>die Datei ist beschädigt: Seite %1 ist nicht lesbar</translation>
    </message>
    <message>
        <source>a PLY has colours of its own, so --texture is not used</source>
        <translation>ein PLY hat eigene Farben, daher wird --texture nicht verwendet</translation>
    </message>
    <message>
        <source>its points and lines are left out</source>
        <translation>Punkte und Linien werden ausgelassen</translation>
    </message>
    <message>
        <source>gltfpack has quantised its UVs and kept no scale for them: pack it with -vt 16 or -noq</source>
        <translation>gltfpack hat die UV-Koordinaten quantisiert und keinen Maßstab dafür behalten: mit -vt 16 oder -noq packen</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; stands where %2 numbers should</source>
        <translation>„%1“ steht, wo %2 Zahlen stehen sollten</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no index of a vertex or a UV</source>
        <translation>„%1“ ist kein Index eines Eckpunkts oder einer UV-Koordinate</translation>
    </message>
    <message>
        <source>a face has fewer than three corners</source>
        <translation>eine Fläche hat weniger als drei Ecken</translation>
    </message>
    <message>
        <source>its material library %1 is missing</source>
        <translation>die Materialbibliothek %1 fehlt</translation>
    </message>
    <message>
        <source>the texture of the material %1 has options that are not applied: %2</source>
        <translation>die Textur des Materials %1 hat Optionen, die nicht angewendet werden: %2</translation>
    </message>
    <message>
        <source>it names no texture, so the only image beside it is taken: %1</source>
        <translation>die Datei nennt keine Textur, daher wird das einzige Bild daneben genommen: %1</translation>
    </message>
    <message>
        <source>a texture is tagged as %1, but its material makes it %2</source>
        <translation>eine Textur ist als %1 gekennzeichnet, laut ihrem Material aber %2</translation>
    </message>
    <message>
        <source>%1: %2 faces have neither a texture nor a colour, and are white</source>
        <translation>%1: %2 Flächen haben weder Textur noch Farbe und sind weiß</translation>
    </message>
    <message>
        <source>colours outside 0 to 1 are clipped</source>
        <translation>Farben außerhalb von 0 bis 1 werden beschnitten</translation>
    </message>
    <message>
        <source>this PLY file has no colours: export it with vertex colours, or with its texture as OBJ or glTF</source>
        <translation>diese PLY-Datei hat keine Farben: mit Eckpunktfarben exportieren, oder mit ihrer Textur als OBJ oder glTF</translation>
    </message>
    <message>
        <source>its texture is not read: to take that, export it as OBJ or glTF</source>
        <translation>die Textur wird nicht gelesen: dafür als OBJ oder glTF exportieren</translation>
    </message>
    <message>
        <source>its element %1 lacks the property %2</source>
        <translation>dem Element %1 fehlt die Eigenschaft %2</translation>
    </message>
    <message>
        <source>the level&apos;s size cannot be shared until every atlas can be read</source>
        <translation>die Levelgröße lässt sich erst verteilen, wenn jeder Atlas lesbar ist</translation>
    </message>
    <message>
        <source>There is not enough video memory to show this. Tuning and exporting still work.</source>
        <translation>Der Grafikspeicher reicht nicht, um dies zu zeigen. Abstimmen und Exportieren gehen weiterhin.</translation>
    </message>
    <message>
        <source>Search on</source>
        <translation>Suchen auf</translation>
    </message>
    <message>
        <source>Where MLVQ searches its codebooks. The file is the same on each. Auto takes a graphics card if there is one, and goes on with the CPU if that fails.</source>
        <translation>Wo MLVQ seine Codebücher durchsucht. Die Datei ist überall dieselbe. Auto nimmt eine Grafikkarte, falls es eine gibt, und macht mit der CPU weiter, wenn sie ausfällt.</translation>
    </message>
    <message>
        <source>Search on the CPU</source>
        <translation>Auf der CPU suchen</translation>
    </message>
    <message>
        <source>Search with OpenCL</source>
        <translation>Mit OpenCL suchen</translation>
    </message>
    <message>
        <source>Search on a graphics card, if any</source>
        <translation>Auf einer Grafikkarte suchen, falls vorhanden</translation>
    </message>
    <message>
        <source>%1. The CPU went on, with the same result.</source>
        <translation>%1. Die CPU hat übernommen, mit demselben Ergebnis.</translation>
    </message>
    <message>
        <source>it gave a wrong result</source>
        <translation>es lieferte ein falsches Ergebnis</translation>
    </message>
    <message>
        <source>the OpenCL device %1 failed: %2</source>
        <translation>das OpenCL-Gerät %1 ist ausgefallen: %2</translation>
    </message>
    <message>
        <source>the OpenCL library lacks %1</source>
        <translation>der OpenCL-Bibliothek fehlt %1</translation>
    </message>
    <message>
        <source>it lacks memory (%1 gave error %2)</source>
        <translation>ihm fehlt Speicher (%1 meldete Fehler %2)</translation>
    </message>
    <message>
        <source>%1 gave error %2</source>
        <translation>%1 meldete Fehler %2</translation>
    </message>
    <message>
        <source>its driver cannot compile the search: %1</source>
        <translation>sein Treiber kann die Suche nicht übersetzen: %1</translation>
    </message>
    <message>
        <source>The graphics card lacks the %1 MB that this view needs.</source>
        <translation>Der Grafikkarte fehlen die %1 MB, die diese Ansicht braucht.</translation>
    </message>
    <message>
        <source>Memory budget</source>
        <translation>Speicherbudget</translation>
    </message>
    <message>
        <source>About the most memory to take, in bytes. Frames that do not fit go through a temporary file. The result is the same at any budget.</source>
        <translation>Ungefähr der meiste Speicher in Bytes. Bilder, die nicht hineinpassen, gehen durch eine temporäre Datei. Das Ergebnis ist bei jedem Budget gleich.</translation>
    </message>
    <message>
        <source>Median patch</source>
        <translation>Mittleres Feld</translation>
    </message>
    <message>
        <source>Worst shaded patch</source>
        <translation>Schlechtestes schattiertes Feld</translation>
    </message>
    <message>
        <source>Local SNR</source>
        <translation>Lokaler SNR</translation>
    </message>
    <message>
        <source>only lightmaps have a local SNR</source>
        <translation>nur Lightmaps haben ein lokales SNR</translation>
    </message>
    <message>
        <source>Passed: the worst patch has %1, and the gate is %2 dB.</source>
        <translation>Bestanden: Das schlechteste Feld hat %1, und die Schwelle ist %2 dB.</translation>
    </message>
    <message>
        <source>Failed: the worst patch has %1, and the gate is %2 dB.</source>
        <translation>Nicht bestanden: Das schlechteste Feld hat %1, und die Schwelle ist %2 dB.</translation>
    </message>
    <message>
        <source>this temporary file cannot be read back</source>
        <translation>diese temporäre Datei lässt sich nicht zurücklesen</translation>
    </message>
    <message>
        <source>Every patch of 16×16 texels reaches this against its own light, in every frame. Higher keeps dark rooms true, and makes a larger file. 26 dB is 5%.</source>
        <translation>Jedes Feld von 16×16 Texeln erreicht dies gegenüber seinem eigenen Licht, in jedem Bild. Höher hält dunkle Räume treu und vergrößert die Datei. 26 dB sind 5 %.</translation>
    </message>
    <message>
        <source>Search for a τt with which every patch reaches this.</source>
        <translation>Ein τt suchen, mit dem jedes Feld dies erreicht.</translation>
    </message>
    <message>
        <source>Video memory</source>
        <translation>Grafikspeicher</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>Arbeitsspeicher</translation>
    </message>
    <message>
        <source>Decoding one time of day</source>
        <translation>Dekodieren einer Tageszeit</translation>
    </message>
    <message>
        <source>Every bake as plain BC6H</source>
        <translation>Jeder Bake als einfaches BC6H</translation>
    </message>
    <message>
        <source>Texture format in a game</source>
        <translation>Texturformat im Spiel</translation>
    </message>
    <message>
        <source>a web page shows lightmaps, and %1 is other data</source>
        <translation>eine Webseite zeigt Lightmaps, und %1 enthält andere Daten</translation>
    </message>
    <message>
        <source>this build lacks the web page&apos;s script: run ./run web in the source folder, or install the .deb package</source>
        <translation>diesem Build fehlt das Skript der Webseite: führen Sie ./run web im Quellordner aus, oder installieren Sie das .deb-Paket</translation>
    </message>
    <message>
        <source>this is a file, but a web page needs a folder</source>
        <translation>dies ist eine Datei, aber eine Webseite braucht einen Ordner</translation>
    </message>
    <message>
        <source>there is no mesh, so the atlases are shown flat: name one with --mesh</source>
        <translation>es gibt kein Mesh, daher werden die Atlanten flach gezeigt: geben Sie eines mit --mesh an</translation>
    </message>
    <message>
        <source>triangles that name no atlas are drawn in magenta: %1</source>
        <translation>Dreiecke, die keinen Atlas nennen, sind magenta gezeichnet: %1</translation>
    </message>
    <message>
        <source>no material or object of the mesh names these atlases: %1</source>
        <translation>kein Material oder Objekt des Meshs nennt diese Atlanten: %1</translation>
    </message>
    <message>
        <source>numbered, or original for the baker&apos;s own names, folders and formats.</source>
        <translation>numbered, oder original für die Namen, Ordner und Formate des Bakers.</translation>
    </message>
    <message>
        <source>--layout original keeps the baker&apos;s formats, so it cannot be used with --format</source>
        <translation>--layout original behält die Formate des Bakers und geht daher nicht mit --format</translation>
    </message>
    <message>
        <source>a file of format version 1 does not know its bakes&apos; names: encode it again</source>
        <translation>eine Datei der Formatversion 1 kennt die Namen ihrer Bakes nicht: Kodieren Sie sie neu</translation>
    </message>
    <message>
        <source>%1, and %2 more that lmc scan lists</source>
        <translation>%1 und %2 weitere, die lmc scan auflistet</translation>
    </message>
    <message>
        <source>%1: left out (%2): %3</source>
        <translation>%1: ausgelassen (%2): %3</translation>
    </message>
    <message>
        <source>%1: thumbnails, reflection probes and other images that are no lightmaps were passed over (%2): %3</source>
        <translation>%1: Vorschaubilder, Reflexionssonden und andere Bilder, die keine Lightmaps sind, wurden übergangen (%2): %3</translation>
    </message>
    <message>
        <source>it has the same system, time and layer as %1</source>
        <translation>es hat dasselbe System, dieselbe Zeit und dieselbe Ebene wie %1</translation>
    </message>
    <message>
        <source>%1: this is Bakery&apos;s RNM mode without a plain lightmap, so RNM0 is the layer irradiance</source>
        <translation>%1: dies ist Bakerys RNM-Modus ohne einfache Lightmap, daher ist RNM0 die Ebene irradiance</translation>
    </message>
    <message>
        <source>%1: its 8-bit lightmaps are read as plain colours; if Unity packed them, use --colour unity-rgbm or --colour dldr</source>
        <translation>%1: die 8-Bit-Lightmaps werden als einfache Farben gelesen; falls Unity sie gepackt hat, verwenden Sie --colour unity-rgbm oder --colour dldr</translation>
    </message>
    <message>
        <source>%1: the system %2 has %3 frames, but %4 has %5</source>
        <translation>%1: das System %2 hat %3 Frames, aber %4 hat %5</translation>
    </message>
    <message>
        <source>it is left out (%1): open its folder, or use --single</source>
        <translation>es wird ausgelassen (%1): Öffnen Sie seinen Ordner, oder verwenden Sie --single</translation>
    </message>
    <message>
        <source>%1: only the system %2 was opened; the folder has these too: %3</source>
        <translation>%1: nur das System %2 wurde geöffnet; der Ordner hat auch diese: %3</translation>
    </message>
    <message>
        <source>if it holds probes, name it probes.npy</source>
        <translation>wenn sie Sonden enthält, nennen Sie sie probes.npy</translation>
    </message>
    <message>
        <source>two frames stand at %1: this and %2</source>
        <translation>zwei Frames stehen auf %1: dieser und %2</translation>
    </message>
    <message>
        <source>%1: by their names, the bakes were put at these times, which --times overrules: %2</source>
        <translation>%1: nach ihren Namen stehen die Bakes auf diesen Zeiten, die --times ersetzt: %2</translation>
    </message>
    <message>
        <source>this frame is missing: there is a gap in the numbers. Bake it, or use --times numbers to bridge the gap, or --times hhmm or --times hours if the numbers are times of day</source>
        <translation>dieser Frame fehlt: Die Nummern haben eine Lücke. Backen Sie ihn, oder überbrücken Sie die Lücke mit --times numbers, oder verwenden Sie --times hhmm oder --times hours, wenn die Nummern Tageszeiten sind</translation>
    </message>
    <message>
        <source>--times numbers needs a frame number in each name</source>
        <translation>--times numbers braucht in jedem Namen eine Frame-Nummer</translation>
    </message>
    <message>
        <source>--times has no time for the bake %1</source>
        <translation>--times hat keine Zeit für den Bake %1</translation>
    </message>
    <message>
        <source>the time in its name is ambiguous: use --times hhmm if 6.30 is half past six, or --times hours if 6.50 is</source>
        <translation>die Zeit im Namen ist mehrdeutig: Verwenden Sie --times hhmm, wenn 6.30 halb sieben ist, oder --times hours, wenn 6.50 es ist</translation>
    </message>
    <message>
        <source>its name has no time of day such as 06h30 or 0630: rename it, or list the times with --times</source>
        <translation>sein Name hat keine Tageszeit wie 06h30 oder 0630: Benennen Sie es um, oder geben Sie die Zeiten mit --times an</translation>
    </message>
    <message>
        <source>%1 is %2, but must be from %3 to %4</source>
        <translation>%1 ist %2, muss aber zwischen %3 und %4 liegen</translation>
    </message>
    <message>
        <source>it has %1 slices, but %2 has %3</source>
        <translation>sie hat %1 Schichten, aber %2 hat %3</translation>
    </message>
    <message>
        <source>it has %1 slices, but a directional bake has four for each atlas</source>
        <translation>es hat %1 Schichten, aber ein gerichteter Bake hat vier je Atlas</translation>
    </message>
    <message>
        <source>%1: its slices look like a directional bake, four for each atlas; if each is an atlas, use --slices-are atlases</source>
        <translation>%1: die Schichten sehen nach einem gerichteten Bake aus, vier je Atlas; ist jede ein Atlas, verwenden Sie --slices-are atlases</translation>
    </message>
    <message>
        <source>%1: each of its slices is taken for an atlas; if the bake is directional, use --slices-are directional</source>
        <translation>%1: jede Schicht gilt als Atlas; bei einem gerichteten Bake verwenden Sie --slices-are directional</translation>
    </message>
    <message>
        <source>Pattern of the names</source>
        <translation>Muster der Namen</translation>
    </message>
    <message>
        <source>Table of the bakes</source>
        <translation>Tabelle der Bakes</translation>
    </message>
    <message>
        <source>A .csv file with each image&apos;s system, time and layer, as lmc scan --csv writes it.</source>
        <translation>Eine .csv-Datei mit System, Zeit und Ebene jedes Bildes, wie lmc scan --csv sie schreibt.</translation>
    </message>
    <message>
        <source>Unity&apos;s RGBM</source>
        <translation>Unitys RGBM</translation>
    </message>
    <message>
        <source>Unity&apos;s dLDR</source>
        <translation>Unitys dLDR</translation>
    </message>
    <message>
        <source>Gamma of RGBM, dLDR or RGBD</source>
        <translation>Gamma von RGBM, dLDR oder RGBD</translation>
    </message>
    <message>
        <source>The power that the coded light is raised to. Off, it is 1 for RGBM and 2.2 for the others.</source>
        <translation>Der Exponent für das kodierte Licht. Aus: 1 für RGBM und 2,2 für die anderen.</translation>
    </message>
    <message>
        <source>Include shadow masks</source>
        <translation>Schattenmasken einschließen</translation>
    </message>
    <message>
        <source>Keep the shadow masks as a layer of their own. The file grows.</source>
        <translation>Die Schattenmasken als eigene Ebene behalten. Die Datei wächst.</translation>
    </message>
    <message>
        <source>Keep negative values</source>
        <translation>Negative Werte behalten</translation>
    </message>
    <message>
        <source>Keep the images with their negative values, in a layer of their own. The file grows.</source>
        <translation>Die Bilder mit ihren negativen Werten in einer eigenen Ebene behalten. Die Datei wächst.</translation>
    </message>
    <message>
        <source>Stacked slices</source>
        <translation>Gestapelte Schichten</translation>
    </message>
    <message>
        <source>How many slices lie above each other in each image. Off, Godot&apos;s .import file tells.</source>
        <translation>Wie viele Schichten in jedem Bild übereinander liegen. Aus: Godots .import-Datei sagt es.</translation>
    </message>
    <message>
        <source>Slices are</source>
        <translation>Schichten sind</translation>
    </message>
    <message>
        <source>Each an atlas, or in fours the spherical harmonics of one atlas, as in Godot&apos;s directional bakes.</source>
        <translation>Jede ein Atlas, oder je vier die Kugelflächenfunktionen eines Atlas, wie in Godots gerichteten Bakes.</translation>
    </message>
    <message>
        <source>give either --pattern or --table, not both</source>
        <translation>geben Sie entweder --pattern oder --table an, nicht beides</translation>
    </message>
    <message>
        <source>it is tagged as %1, but --colour has it read as %2</source>
        <translation>es ist als %1 gekennzeichnet, wird wegen --colour aber als %2 gelesen</translation>
    </message>
    <message>
        <source>its format cannot be read</source>
        <translation>das Format ist nicht lesbar</translation>
    </message>
    <message>
        <source>no image matches the pattern %1, which starts inside this folder; one is %2</source>
        <translation>kein Bild passt zum Muster %1, das in diesem Ordner beginnt; eines ist %2</translation>
    </message>
    <message>
        <source>it does not match the pattern</source>
        <translation>passt nicht zum Muster</translation>
    </message>
    <message>
        <source>%1: %2 texels are brighter than its encoding can hold, and were clipped</source>
        <translation>%1: %2 Texel sind heller, als die Kodierung fassen kann, und wurden abgeschnitten</translation>
    </message>
    <message>
        <source>--layout original gives the names itself: name a folder as the output</source>
        <translation>--layout original vergibt die Namen selbst: Geben Sie einen Ordner als Ausgabe an</translation>
    </message>
    <message>
        <source>%1: its other slices stay black until their systems are decoded into the same folder, one after the other</source>
        <translation>%1: die anderen Schichten bleiben schwarz, bis ihre Systeme nacheinander in denselben Ordner dekodiert sind</translation>
    </message>
    <message>
        <source>its lightmap is not used</source>
        <translation>die zugehörige Lightmap wird nicht verwendet</translation>
    </message>
    <message>
        <source>it has no lightmap</source>
        <translation>hat keine Lightmap</translation>
    </message>
    <message>
        <source>the folder above has lightmaps of its own</source>
        <translation>der Ordner darüber hat eigene Lightmaps</translation>
    </message>
    <message>
        <source>the bakes are in the folders beside it</source>
        <translation>die Bakes liegen in den Ordnern daneben</translation>
    </message>
    <message>
        <source>not part of the sequence</source>
        <translation>nicht Teil der Sequenz</translation>
    </message>
    <message>
        <source>its folder is not one of the times of day</source>
        <translation>der Ordner ist keine der Tageszeiten</translation>
    </message>
    <message>
        <source>the other times of day have no such image</source>
        <translation>die anderen Tageszeiten haben kein solches Bild</translation>
    </message>
    <message>
        <source>%1 as the times of one atlas (--pattern &apos;%2&apos;)</source>
        <translation>%1 als die Zeiten eines Atlas (--pattern &apos;%2&apos;)</translation>
    </message>
    <message>
        <source>%1 as different atlases (--pattern &apos;%2&apos;)</source>
        <translation>%1 als verschiedene Atlanten (--pattern &apos;%2&apos;)</translation>
    </message>
    <message>
        <source>%1: assumed %2; the other reading has %3</source>
        <translation>%1: angenommen wurde %2; die andere Lesart hat %3</translation>
    </message>
    <message>
        <source>it can be read in two ways, and neither the names nor the pictures tell which is right. Give the flag of the one you mean:
  %1
  %2</source>
        <translation>er lässt sich auf zwei Arten lesen, und weder die Namen noch die Bilder zeigen, welche stimmt. Geben Sie die Option der gemeinten an:
  %1
  %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot name a layer: use up to 64 of a to z, digits, - and _</source>
        <translation>„%1“ kann keine Ebene benennen: Verwenden Sie bis zu 64 Zeichen aus a bis z, Ziffern, - und _</translation>
    </message>
    <message>
        <source>it has the size %1×%2, which cannot be cut into %3×%4 slices</source>
        <translation>es hat die Größe %1×%2, die sich nicht in %3×%4 Schichten teilen lässt</translation>
    </message>
    <message>
        <source>%1. If they are different atlases, say so with {system} in --pattern</source>
        <translation>%1. Wenn es verschiedene Atlanten sind, geben Sie das mit {system} in --pattern an</translation>
    </message>
    <message>
        <source>a shadow mask, which --shadow-masks includes</source>
        <translation>eine Schattenmaske, die --shadow-masks einschließt</translation>
    </message>
    <message>
        <source>line %1 is not in UTF-8 or UTF-16: save the table as CSV UTF-8</source>
        <translation>Zeile %1 ist nicht in UTF-8 oder UTF-16: Speichern Sie die Tabelle als CSV UTF-8</translation>
    </message>
    <message>
        <source>line %1 has both a system and a reason not to use the file: clear one</source>
        <translation>Zeile %1 hat sowohl ein System als auch einen Grund, die Datei auszulassen: Leeren Sie eines davon</translation>
    </message>
    <message>
        <source>line %1 has a time but no system: name one, or say why it is unused</source>
        <translation>Zeile %1 hat eine Zeit, aber kein System: Nennen Sie eines oder den Grund, sie auszulassen</translation>
    </message>
    <message>
        <source>line %1 names &quot;%2&quot;, which is no image in %3</source>
        <translation>Zeile %1 nennt „%2“, was kein Bild in %3 ist</translation>
    </message>
    <message>
        <source>the table leaves it out</source>
        <translation>die Tabelle lässt es aus</translation>
    </message>
    <message>
        <source>it is not in the table</source>
        <translation>steht nicht in der Tabelle</translation>
    </message>
    <message>
        <source>line %1 has the system &quot;%2&quot;, which cannot name a file</source>
        <translation>Zeile %1 hat das System „%2“, das keine Datei benennen kann</translation>
    </message>
    <message>
        <source>line %1 has a time that is not from 00:00 to 24:00</source>
        <translation>Zeile %1 hat eine Zeit, die nicht zwischen 00:00 und 24:00 liegt</translation>
    </message>
    <message>
        <source>As tagged</source>
        <translation>Wie markiert</translation>
    </message>
    <message>
        <source>As they look</source>
        <translation>Wie erkannt</translation>
    </message>
    <message>
        <source>Directional</source>
        <translation>Gerichtet</translation>
    </message>
    <message>
        <source>the level&apos;s files take %1 bytes, more than its size of %2</source>
        <translation>die Dateien des Levels belegen %1 Bytes, mehr als seine Größe von %2</translation>
    </message>
    <message>
        <source>%1 belongs to none of the atlases, and is not in the manifest</source>
        <translation>%1 gehört zu keinem der Atlanten und steht nicht im Manifest</translation>
    </message>
    <message>
        <source>it has no bake named &quot;%1&quot;, only %2</source>
        <translation>sie hat keinen Bake namens „%1“, nur %2</translation>
    </message>
    <message>
        <source>it has no lamps</source>
        <translation>sie hat keine Lampen</translation>
    </message>
    <message>
        <source>it has no lamp named &quot;%1&quot;, only %2</source>
        <translation>sie hat keine Lampe namens „%1“, nur %2</translation>
    </message>
    <message>
        <source>lamp is &quot;%1&quot;, but must be a name with a weight from 0, as in %2=0.5, or with one each for red, green and blue</source>
        <translation>lamp ist „%1“, muss aber ein Name mit einem Gewicht ab 0 sein, etwa %2=0.5, oder mit je einem für Rot, Grün und Blau</translation>
    </message>
    <message>
        <source>the lamp %1 is named twice</source>
        <translation>die Lampe %1 ist zweimal genannt</translation>
    </message>
    <message>
        <source>--layout original writes every state, so it cannot be used with --state</source>
        <translation>--layout original schreibt jeden Zustand und lässt sich daher nicht mit --state verwenden</translation>
    </message>
    <message>
        <source>Decode only the bake of this name, which may stand on the clock or off it.</source>
        <translation>Nur den Bake dieses Namens dekodieren, ob er eine Uhrzeit hat oder nicht.</translation>
    </message>
    <message>
        <source>Add a lamp, as NAME=WEIGHT or NAME=RED,GREEN,BLUE. It may be repeated. Lamps are off unless they are named.</source>
        <translation>Eine Lampe hinzufügen, als NAME=GEWICHT oder NAME=ROT,GRÜN,BLAU. Mehrfach möglich. Nicht genannte Lampen sind aus.</translation>
    </message>
    <message>
        <source>--time and --state each choose what is decoded: give only one of them</source>
        <translation>--time und --state wählen beide, was dekodiert wird: geben Sie nur eines an</translation>
    </message>
    <message>
        <source>Sun</source>
        <translation>Sonne</translation>
    </message>
    <message>
        <source>Probes</source>
        <translation>Sonden</translation>
    </message>
    <message>
        <source>States</source>
        <translation>Zustände</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Lamps</source>
        <translation>Lampen</translation>
    </message>
    <message>
        <source>Lamp</source>
        <translation>Lampe</translation>
    </message>
    <message>
        <source>Reach</source>
        <translation>Reichweite</translation>
    </message>
    <message>
        <source>States and lamps</source>
        <translation>Zustände und Lampen</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Licht</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>rounding the bakes to %1 lowers the worst frame to %2 and the worst patch to %3. If the light is very dim, bake it in larger units</source>
        <translation>das Runden der Bakes auf %1 senkt das schlechteste Bild auf %2 und das schlechteste Feld auf %3. Ist das Licht sehr schwach, backen Sie es mit größeren Werten</translation>
    </message>
    <message>
        <source>Drawn by the game</source>
        <translation>Vom Spiel gezeichnet</translation>
    </message>
    <message>
        <source>Traced into the lightmap</source>
        <translation>In die Lightmap gerechnet</translation>
    </message>
    <message>
        <source>the sun cannot be traced without a sun.csv beside bakes that lack it</source>
        <translation>die Sonne lässt sich nur mit einer sun.csv neben Bakes ohne Sonne einrechnen</translation>
    </message>
    <message>
        <source>the sun cannot be traced without the mesh: put it beside the bakes as scene.obj, or name it with --mesh</source>
        <translation>die Sonne lässt sich ohne das Mesh nicht einrechnen: legen Sie es als scene.obj neben die Bakes, oder nennen Sie es mit --mesh</translation>
    </message>
    <message>
        <source>the manifest cannot hold this name, which has a control character or is not UTF-8: choose another</source>
        <translation>das Manifest kann diesen Namen nicht aufnehmen, da er ein Steuerzeichen enthält oder kein UTF-8 ist: Wählen Sie einen anderen</translation>
    </message>
    <message>
        <source>cannot be written: a name in it is not valid UTF-8, so rename that file or folder</source>
        <translation>kann nicht geschrieben werden: Ein Name darin ist kein gültiges UTF-8, benennen Sie also diese Datei oder diesen Ordner um</translation>
    </message>
    <message>
        <source>%1: these bakes have no shadow mask, and hold that of another: %2</source>
        <translation>%1: diese Bakes haben keine Schattenmaske und übernehmen die eines anderen: %2</translation>
    </message>
    <message>
        <source>the folder holds no lightmap frames in OpenEXR, Radiance, PFM, PNG, TGA, JPEG, WebP, KTX2 or DDS</source>
        <translation>der Ordner enthält keine Lightmap-Bilder in OpenEXR, Radiance, PFM, PNG, TGA, JPEG, WebP, KTX2 oder DDS</translation>
    </message>
    <message>
        <source>times has &quot;%1&quot;, but must be auto, even, numbers, hhmm, hours, a .csv file or a list such as 06:00,12:30 or Day=12:00,Storm=state</source>
        <translation>times enthält „%1“, muss aber auto, even, numbers, hhmm, hours, eine .csv-Datei oder eine Liste wie 06:00,12:30 oder Day=12:00,Storm=state sein</translation>
    </message>
    <message>
        <source>%1: these bakes name no time of their own, so they are states, off the clock; --times can give them one: %2</source>
        <translation>%1: diese Bakes nennen keine eigene Zeit und sind daher Zustände außerhalb der Uhr; --times kann ihnen eine geben: %2</translation>
    </message>
    <message>
        <source>all its bakes are states: give one of them a time</source>
        <translation>alle Bakes sind Zustände: Geben Sie einem von ihnen eine Zeit</translation>
    </message>
    <message>
        <source>there are %1 lamps, but there may be at most %2</source>
        <translation>es gibt %1 Lampen, erlaubt sind aber höchstens %2</translation>
    </message>
    <message>
        <source>How the paths are built, such as {time}/lightmap_{system}.exr. It may have {time}, {frame}, {system}, {layer}, {lamp} and *.</source>
        <translation>Wie die Pfade aufgebaut sind, etwa {time}/lightmap_{system}.exr. Möglich sind {time}, {frame}, {system}, {layer}, {lamp} und *.</translation>
    </message>
    <message>
        <source>auto, even, numbers (the frame numbers, gaps included), hhmm (names such as 0630), hours (names such as 6.5), a .csv file, or a list such as 06:00,12:30 or Dawn=06:00,Storm=state.</source>
        <translation>auto, even, numbers (die Frame-Nummern samt Lücken), hhmm (Namen wie 0630), hours (Namen wie 6.5), eine .csv-Datei oder eine Liste wie 06:00,12:30 oder Dawn=06:00,Storm=state.</translation>
    </message>
    <message>
        <source>Allow differing charts</source>
        <translation>Abweichende UV-Inseln erlauben</translation>
    </message>
    <message>
        <source>Take the bakes even if their charts lie in different places. A game that has one set of UVs then shows the wrong light.</source>
        <translation>Nimmt die Bakes auch, wenn ihre UV-Inseln an verschiedenen Stellen liegen. Ein Spiel mit nur einem UV-Satz zeigt dann das falsche Licht.</translation>
    </message>
    <message>
        <source>%1: these links lead to folders that are listed already, and were passed over: %2</source>
        <translation>%1: diese Links führen zu schon aufgelisteten Ordnern und wurden übergangen: %2</translation>
    </message>
    <message>
        <source>pattern is &quot;%1&quot;, but may have only {time}, {frame}, {system}, {layer}, {lamp} and * beside plain text</source>
        <translation>pattern ist „%1“, darf neben Text aber nur {time}, {frame}, {system}, {layer}, {lamp} und * enthalten</translation>
    </message>
    <message>
        <source>pattern is &quot;%1&quot;, but a lamp is baked once: with {lamp}, it cannot have {time} or {frame}</source>
        <translation>pattern ist „%1“, aber eine Lampe wird nur einmal gebacken: Mit {lamp} darf es weder {time} noch {frame} enthalten</translation>
    </message>
    <message>
        <source>the names of its states and lamps were not recorded: decode it without --layout</source>
        <translation>die Namen der Zustände und Lampen wurden nicht gespeichert: Dekodieren Sie ohne --layout</translation>
    </message>
    <message>
        <source>the bakes of the day have no such image</source>
        <translation>die Bakes des Tages haben kein solches Bild</translation>
    </message>
    <message>
        <source>%1. A lamp is added texel by texel, so bake it at the same size</source>
        <translation>%1. Eine Lampe wird Texel für Texel addiert: Backen Sie sie in derselben Größe</translation>
    </message>
    <message>
        <source>%1. All layers need the lightmap&apos;s size: bake it so, or leave it out with --table</source>
        <translation>%1. Alle Ebenen brauchen die Größe der Lightmap: Backen Sie sie so, oder lassen Sie sie mit --table weg</translation>
    </message>
    <message>
        <source>its charts lie in other places than those of %1: the coverage differs in %2% of the texels, so a game would show another surface&apos;s light. Bake both with the same UVs, or tell different atlases apart with --pattern. --any-coverage takes them as they are</source>
        <translation>seine UV-Inseln liegen anders als die von %1: Die Abdeckung weicht in %2% der Texel ab, sodass ein Spiel das Licht einer anderen Fläche zeigen würde. Backen Sie beide mit denselben UVs, oder trennen Sie verschiedene Atlanten mit --pattern. --any-coverage nimmt sie, wie sie sind</translation>
    </message>
    <message>
        <source>its coverage differs from that of %1 in %2% of the texels: see that both were baked with the same UVs</source>
        <translation>seine Abdeckung weicht in %2% der Texel von der von %1 ab: Prüfen Sie, ob beide mit denselben UVs gebacken wurden</translation>
    </message>
    <message>
        <source>its edges lie in other places than those of %1: see that both were baked with the same UVs</source>
        <translation>seine Kanten liegen anders als die von %1: Prüfen Sie, ob beide mit denselben UVs gebacken wurden</translation>
    </message>
    <message>
        <source>another stage of a bake whose stage %1 is used</source>
        <translation>eine andere Stufe eines Bakes, dessen Stufe %1 verwendet wird</translation>
    </message>
    <message>
        <source>it has %1 probes of %2 coefficients, but %3 has %4 of %5</source>
        <translation>sie hat %1 Sonden mit %2 Koeffizienten, aber %3 hat %4 mit %5</translation>
    </message>
    <message>
        <source>much of it is negative: --signed keeps that, and --slices 4 with --slices-are directional reads stacked spherical harmonics</source>
        <translation>vieles darin ist negativ: --signed behält das, und --slices 4 mit --slices-are directional liest gestapelte Kugelflächenfunktionen</translation>
    </message>
    <message>
        <source>%1 has the same name, but another picture: remove the stale one, or choose with --pattern or --table</source>
        <translation>%1 hat denselben Namen, aber ein anderes Bild: Entfernen Sie das veraltete, oder wählen Sie mit --pattern oder --table</translation>
    </message>
    <message>
        <source>%1 is used in its place</source>
        <translation>%1 wird stattdessen verwendet</translation>
    </message>
    <message>
        <source>line %1 may have only one of a time, a state and a lamp</source>
        <translation>Zeile %1 darf nur eines haben: Zeit, Zustand oder Lampe</translation>
    </message>
    <message>
        <source>line %1 has the name &quot;%2&quot;, which cannot name a folder</source>
        <translation>Zeile %1 hat den Namen „%2“, der keinen Ordner benennen kann</translation>
    </message>
    <message>
        <source>line %1 has no time: write one such as 06:30, or a name in the column state or lamp</source>
        <translation>Zeile %1 hat keine Zeit: Schreiben Sie eine wie 06:30, oder einen Namen in die Spalte state oder lamp</translation>
    </message>
    <message>
        <source>it is read as %1, but its alpha looks like a factor: if so, use --colour rgbm, unity-rgbm, rgbd or logluv</source>
        <translation>es wird als %1 gelesen, aber sein Alpha sieht wie ein Faktor aus: Verwenden Sie dann --colour rgbm, unity-rgbm, rgbd oder logluv</translation>
    </message>
    <message>
        <source>this is an animation: save each frame as an image of its own</source>
        <translation>dies ist eine Animation: Speichern Sie jedes Bild einzeln</translation>
    </message>
    <message>
        <source>this is a Git LFS pointer, not a mesh: run git lfs pull</source>
        <translation>dies ist ein Git-LFS-Zeiger, kein Mesh: Führen Sie git lfs pull aus</translation>
    </message>
    <message>
        <source>this is not an FBX file</source>
        <translation>dies ist keine FBX-Datei</translation>
    </message>
    <message>
        <source>a mesh must be an .obj, .gltf, .glb or .fbx file</source>
        <translation>ein Mesh muss eine .obj-, .gltf-, .glb- oder .fbx-Datei sein</translation>
    </message>
    <message>
        <source>it must be a list of entries such as %1</source>
        <translation>sie muss eine Liste von Einträgen wie %1 sein</translation>
    </message>
    <message>
        <source>another program wrote or changed this file, or it is an original, and it would be overwritten: choose another folder, or move the file</source>
        <translation>ein anderes Programm hat diese Datei geschrieben oder geändert, oder sie ist ein Original, und sie würde überschrieben: Wählen Sie einen anderen Ordner oder verschieben Sie die Datei</translation>
    </message>
    <message>
        <source>line %1 has &quot;%2&quot; in the column %3, and other numbers have another decimal mark: write it with theirs, and without a mark for thousands</source>
        <translation>Zeile %1 hat „%2“ in der Spalte %3, und andere Zahlen haben ein anderes Dezimalzeichen: Schreiben Sie sie mit diesem und ohne Tausendertrennzeichen</translation>
    </message>
    <message>
        <source>there are %1 probes, but there must be from 1 to %2</source>
        <translation>es gibt %1 Sonden, es müssen aber 1 bis %2 sein</translation>
    </message>
    <message>
        <source>a row of %1 numbers can be in two orders, and these look like all reds, then greens, then blues. To be sure, save them in the shape (frames, probes, %2, 3)</source>
        <translation>eine Zeile mit %1 Zahlen kann zwei Reihenfolgen haben, und diese sehen aus wie erst alle Rot-, dann Grün-, dann Blauwerte. Speichern Sie sie zur Sicherheit in der Form (Bilder, Sonden, %2, 3)</translation>
    </message>
    <message>
        <source>a row of %1 numbers can be in two orders, and these look like a colour for each coefficient. To be sure, save them in the shape (frames, probes, %2, 3)</source>
        <translation>eine Zeile mit %1 Zahlen kann zwei Reihenfolgen haben, und diese sehen aus wie eine Farbe je Koeffizient. Speichern Sie sie zur Sicherheit in der Form (Bilder, Sonden, %2, 3)</translation>
    </message>
    <message>
        <source>the time in line %1 is not from 00:00 to 24:00</source>
        <translation>die Zeit in Zeile %1 liegt nicht zwischen 00:00 und 24:00</translation>
    </message>
    <message>
        <source>the column %1 is missing: the sun needs time, x, y, z, r, g and b</source>
        <translation>die Spalte %1 fehlt: die Sonne braucht time, x, y, z, r, g und b</translation>
    </message>
    <message>
        <source>line %1 has %2 in the column %3, which must be from %4 to %5</source>
        <translation>Zeile %1 hat %2 in der Spalte %3, die von %4 bis %5 reichen darf</translation>
    </message>
    <message>
        <source>in line %1 the sun shines, but has no direction</source>
        <translation>in Zeile %1 scheint die Sonne, hat aber keine Richtung</translation>
    </message>
    <message>
        <source>the sun shines from below, as at %1: x, y and z must point towards it, with y up as in the mesh, and its colour must be 0 at night</source>
        <translation>die Sonne scheint von unten, etwa um %1: x, y und z müssen zu ihr zeigen, mit y nach oben wie im Mesh, und ihre Farbe muss nachts 0 sein</translation>
    </message>
    <message>
        <source>line %1 gives the time %2 a second time</source>
        <translation>Zeile %1 nennt die Zeit %2 zum zweiten Mal</translation>
    </message>
    <message>
        <source>the table has no rows</source>
        <translation>die Tabelle hat keine Zeilen</translation>
    </message>
    <message>
        <source>there are %1 probes, but there may be at most %2</source>
        <translation>es gibt %1 Sonden, erlaubt sind höchstens %2</translation>
    </message>
    <message>
        <source>%1 has the layer %2, which the other bakes lack</source>
        <translation>%1 hat die Ebene %2, die den anderen Bakes fehlt</translation>
    </message>
    <message>
        <source>%1 has %2 probes of %3 coefficients, but the other bakes have %4 of %5</source>
        <translation>%1 hat %2 Sonden mit %3 Koeffizienten, die anderen Bakes aber %4 mit %5</translation>
    </message>
    <message>
        <source>%1 has the size %2×%3, but the other bakes have %4×%5</source>
        <translation>%1 hat die Größe %2×%3, die anderen Bakes aber %4×%5</translation>
    </message>
    <message>
        <source>%1 is %2, but the other bakes are %3</source>
        <translation>%1 ist %2, die anderen Bakes sind aber %3</translation>
    </message>
    <message>
        <source>%1 does not have all the layers of the other bakes</source>
        <translation>%1 hat nicht alle Ebenen der anderen Bakes</translation>
    </message>
    <message>
        <source>the file has the state or lamp %1, which the original lacks</source>
        <translation>die Datei hat den Zustand oder die Lampe %1, das Original nicht</translation>
    </message>
    <message>
        <source>the original has the state or lamp %1, which the file lacks or has in another place</source>
        <translation>das Original hat den Zustand oder die Lampe %1, die Datei nicht oder an anderer Stelle</translation>
    </message>
    <message>
        <source>%1% of its triangles have UVs outside the atlas</source>
        <translation>%1 % seiner Dreiecke haben UVs außerhalb des Atlas</translation>
    </message>
    <message>
        <source>none of its triangles lies in the atlas</source>
        <translation>keines seiner Dreiecke liegt im Atlas</translation>
    </message>
    <message>
        <source>its UVs overlap</source>
        <translation>seine UVs überlappen sich</translation>
    </message>
    <message>
        <source>%1% of the baked texels lie on none of its triangles</source>
        <translation>%1 % der gebackenen Texel liegen auf keinem seiner Dreiecke</translation>
    </message>
    <message>
        <source>%1% of its surface lies on texels that were not baked</source>
        <translation>%1 % seiner Oberfläche liegen auf Texeln, die nicht gebacken wurden</translation>
    </message>
    <message>
        <source>the mesh does not fit the atlas: %1. Export it with the UVs that were baked</source>
        <translation>das Mesh passt nicht zum Atlas: %1. Exportieren Sie es mit den UVs, die gebacken wurden</translation>
    </message>
    <message>
        <source>the mesh is too large to trace</source>
        <translation>das Mesh ist für die Strahlverfolgung zu groß</translation>
    </message>
    <message>
        <source>the sun cannot be traced into the layer %1: keep it live</source>
        <translation>die Sonne lässt sich nicht in die Ebene %1 einrechnen: lassen Sie sie vom Spiel zeichnen</translation>
    </message>
    <message>
        <source>the lightmap UVs of %1 and %2 overlap, so they show the same light. If each object has a rectangle in the atlas, give those in uv-transforms.json or by MOZ_lightmap</source>
        <translation>die Lightmap-UVs von %1 und %2 überlappen sich, sodass beide dasselbe Licht zeigen. Hat jedes Objekt ein Rechteck im Atlas, geben Sie diese in uv-transforms.json oder mit MOZ_lightmap an</translation>
    </message>
    <message>
        <source>only lightmaps can be compared without their original</source>
        <translation>nur Lightmaps lassen sich ohne ihr Original vergleichen</translation>
    </message>
    <message>
        <source>Change in size</source>
        <translation>Größenänderung</translation>
    </message>
    <message>
        <source>the earlier build had the layer %1, which this one lacks</source>
        <translation>der frühere Build hatte die Ebene %1, die diesem fehlt</translation>
    </message>
    <message>
        <source>it holds another kind of data than %1</source>
        <translation>sie enthält eine andere Art von Daten als %1</translation>
    </message>
    <message>
        <source>Earlier SNR</source>
        <translation>Früheres SNR</translation>
    </message>
    <message>
        <source>Earlier size</source>
        <translation>Frühere Größe</translation>
    </message>
    <message>
        <source>Changed settings</source>
        <translation>Geänderte Einstellungen</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Einstellung</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Früher</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Jetzt</translation>
    </message>
    <message>
        <source>It is as large as the earlier build.</source>
        <translation>Die Größe ist die des früheren Builds.</translation>
    </message>
    <message>
        <source>It is %1 (%2%) larger than the earlier build.</source>
        <translation>Es ist %1 (%2 %) größer als der frühere Build.</translation>
    </message>
    <message>
        <source>It is %1 (%2%) smaller than the earlier build.</source>
        <translation>Es ist %1 (%2 %) kleiner als der frühere Build.</translation>
    </message>
    <message>
        <source>No place got visibly worse.</source>
        <translation>Keine Stelle wurde sichtbar schlechter.</translation>
    </message>
    <message>
        <source>Some places got visibly worse.</source>
        <translation>Einige Stellen wurden sichtbar schlechter.</translation>
    </message>
    <message>
        <source>Visibility</source>
        <translation>Sichtbarkeit</translation>
    </message>
    <message>
        <source>%1 at %2, texel (%3, %4): %5, visibility %6</source>
        <translation>%1 um %2, Texel (%3, %4): %5, Sichtbarkeit %6</translation>
    </message>
    <message>
        <source>%1, up from %2</source>
        <translation>%1, zuvor %2</translation>
    </message>
    <message>
        <source>Earlier build</source>
        <translation>Früherer Build</translation>
    </message>
    <message>
        <source>Error, from 0 (black) to %1%</source>
        <translation>Fehler, von 0 (schwarz) bis %1 %</translation>
    </message>
    <message>
        <source>Visibility, from 0 (black) to %1×</source>
        <translation>Sichtbarkeit, von 0 (schwarz) bis %1×</translation>
    </message>
    <message>
        <source>Most visible flaw</source>
        <translation>Sichtbarster Fehler</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>Earlier worst patch</source>
        <translation>Früheres schlechtestes Feld</translation>
    </message>
    <message>
        <source>Earlier worst frame</source>
        <translation>Früheres schlechtestes Bild</translation>
    </message>
    <message>
        <source>Earlier most visible flaw</source>
        <translation>Früherer sichtbarster Fehler</translation>
    </message>
    <message>
        <source>What got worse</source>
        <translation>Was schlechter wurde</translation>
    </message>
    <message>
        <source>Earlier visibility</source>
        <translation>Frühere Sichtbarkeit</translation>
    </message>
    <message>
        <source>Earlier local SNR</source>
        <translation>Früheres lokales SNR</translation>
    </message>
    <message>
        <source>it holds several .lmc files: name one of them</source>
        <translation>er enthält mehrere .lmc-Dateien: Nennen Sie eine davon</translation>
    </message>
    <message>
        <source>it is compressed already, and errors would add up: start from its bakes</source>
        <translation>sie ist schon komprimiert, und die Fehler würden sich addieren: Gehen Sie von ihren Bakes aus</translation>
    </message>
    <message>
        <source>%1 does not fit the original, so only the sizes are compared: %2</source>
        <translation>%1 passt nicht zum Original, daher werden nur die Größen verglichen: %2</translation>
    </message>
    <message>
        <source>%1 is only in the earlier build</source>
        <translation>%1 gibt es nur im früheren Build</translation>
    </message>
    <message>
        <source>the earlier build lacks %1</source>
        <translation>dem früheren Build fehlt %1</translation>
    </message>
    <message>
        <source>Between bakes</source>
        <translation>Zwischen den Bakes</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Estimated SNR</source>
        <translation>Geschätztes SNR</translation>
    </message>
    <message>
        <source>Halfway between bakes, estimated, up to %1</source>
        <translation>Mitten zwischen den Bakes, geschätzt, bis %1</translation>
    </message>
    <message>
        <source>worst texel and patch</source>
        <translation>schlechtestes Texel und Feld</translation>
    </message>
    <message>
        <source>worst texel</source>
        <translation>schlechtestes Texel</translation>
    </message>
    <message>
        <source>worst patch</source>
        <translation>schlechtestes Feld</translation>
    </message>
    <message>
        <source>importance is &quot;%1&quot;, but must be x,y,width,height in texels and a level from -2 to 2, with semicolons between regions</source>
        <translation>importance ist „%1“, muss aber x,y,Breite,Höhe in Texeln und eine Stufe von -2 bis 2 sein, mit Semikolons zwischen den Bereichen</translation>
    </message>
    <message>
        <source>Space (τs)</source>
        <translation>Raum (τs)</translation>
    </message>
    <message>
        <source>Time (τt)</source>
        <translation>Zeit (τt)</translation>
    </message>
    <message>
        <source>The error that a patch of 16×16 texels may have in a keyframe, against its own light. Higher gives a smaller file, larger leaves and softer light. Shadows keep their timing.</source>
        <translation>Der Fehler, den ein Feld von 16×16 Texeln in einem Keyframe haben darf, gemessen an seinem eigenen Licht. Höher ergibt eine kleinere Datei, größere Blätter und weicheres Licht. Schatten behalten ihren Zeitverlauf.</translation>
    </message>
    <message>
        <source>The error that blending between keyframes may add to a patch. Higher gives a smaller file and fewer keyframes, and smears the day. Keyframes stay sharp.</source>
        <translation>Der Fehler, den das Überblenden zwischen Keyframes einem Feld hinzufügen darf. Höher ergibt eine kleinere Datei und weniger Keyframes und verwischt den Tag. Keyframes bleiben scharf.</translation>
    </message>
    <message>
        <source>Saving that a cut needs</source>
        <translation>Nötige Ersparnis je Schnitt</translation>
    </message>
    <message>
        <source>Blending noise</source>
        <translation>Überblendrauschen</translation>
    </message>
    <message>
        <source>Frame SNR</source>
        <translation>Bild-SNR</translation>
    </message>
    <message>
        <source>The SNR that the store holds in every frame. Higher keeps bright light true, and makes a larger file.</source>
        <translation>Das SNR, das in jedem Bild gehalten wird. Höher hält helles Licht treu und ergibt eine größere Datei.</translation>
    </message>
    <message>
        <source>The most that the file may take. The thresholds and limits that are not set move together to fill it.</source>
        <translation>So groß darf die Datei höchstens werden. Die nicht gesetzten Schwellen und Grenzen bewegen sich gemeinsam, bis sie erreicht ist.</translation>
    </message>
    <message>
        <source>Importance</source>
        <translation>Wichtigkeit</translation>
    </message>
    <message>
        <source>Rectangles whose error is halved for each level up and doubled for each level down: x,y,width,height and a level from -2 to 2 for each, joined by semicolons.</source>
        <translation>Rechtecke, deren Fehler sich je Stufe nach oben halbiert und je Stufe nach unten verdoppelt: jeweils x,y,Breite,Höhe und eine Stufe von -2 bis 2, durch Semikolons getrennt.</translation>
    </message>
    <message>
        <source>Worst probe</source>
        <translation>Schlechteste Sonde</translation>
    </message>
    <message>
        <source>For bakes with a sun.csv. live stores the sun&apos;s track, and the game draws its light and shadows. traced adds them to the lightmap every six minutes, which needs the mesh and two to three times the bytes, but no shadow map.</source>
        <translation>Für Bakes mit einer sun.csv. live speichert die Bahn der Sonne, und das Spiel zeichnet ihr Licht und ihre Schatten. traced fügt sie alle sechs Minuten der Lightmap hinzu; das braucht das Mesh und zwei- bis dreimal so viele Bytes, aber keine Shadow Map.</translation>
    </message>
    <message>
        <source>%1 has only %2 of local SNR around texel (%3, %4) at %5, which a player will see: lower Space or Time, or raise the local SNR</source>
        <translation>%1 hat um Texel (%3, %4) um %5 nur %2 lokales SNR, was ein Spieler sieht: Raum oder Zeit senken oder das lokale SNR erhöhen</translation>
    </message>
    <message>
        <source>Keep under</source>
        <translation>Höchstens</translation>
    </message>
    <message>
        <source>A pair of thresholds with its limits. Every frame and every patch reach 35 and 20 dB at Small, 40 and 26 at Balanced, the default, and 50 and 34 at High.</source>
        <translation>Ein Schwellenpaar mit seinen Grenzen. Jedes Bild und jedes Feld erreichen 35 und 20 dB bei Klein, 40 und 26 bei Ausgewogen, der Vorgabe, und 50 und 34 bei Hoch.</translation>
    </message>
    <message>
        <source>Small</source>
        <translation>Klein</translation>
    </message>
    <message>
        <source>Balanced</source>
        <translation>Ausgewogen</translation>
    </message>
    <message>
        <source>High</source>
        <translation>Hoch</translation>
    </message>
    <message>
        <source>No patch is more than %1% off. Worst spots shows what a player would see.</source>
        <translation>Kein Feld weicht um mehr als %1 % ab. „Schwachstellen“ zeigt, was ein Spieler sähe.</translation>
    </message>
    <message>
        <source>%1 can be written only as %2 or KTX2: add --format %3 or --format ktx2</source>
        <translation>%1 lässt sich nur als %2 oder KTX2 schreiben: --format %3 oder --format ktx2 ergänzen</translation>
    </message>
    <message>
        <source>Write the blocks that the runtime gives to a game: bc6h for BC6H and BC7 in DDS or KTX2, or astc for ASTC in KTX2 or .astc files.</source>
        <translation>Die Blöcke schreiben, die ein Spiel von der Laufzeitbibliothek erhält: bc6h für BC6H und BC7 in DDS oder KTX2, astc für ASTC in KTX2- oder .astc-Dateien.</translation>
    </message>
    <message>
        <source>ASTC cannot be decoded: %1</source>
        <translation>ASTC lässt sich nicht dekodieren: %1</translation>
    </message>
    <message>
        <source>the ASTC block at x %1, y %2 is damaged</source>
        <translation>der ASTC-Block bei x %1, y %2 ist beschädigt</translation>
    </message>
    <message>
        <source>%1 can be written as %2 or .ktx2</source>
        <translation>%1 lässt sich als %2 oder .ktx2 schreiben</translation>
    </message>
    <message>
        <source>this is not an OpenEXR, Radiance, PFM, PNG, TGA, JPEG, WebP, KTX2, DDS or ASTC image</source>
        <translation>dies ist kein OpenEXR-, Radiance-, PFM-, PNG-, TGA-, JPEG-, WebP-, KTX2-, DDS- oder ASTC-Bild</translation>
    </message>
    <message>
        <source>images can be written as .exr, .hdr, .pfm, .png, .tga, .jpg, .webp, .ktx2, .dds or .astc</source>
        <translation>Bilder lassen sich als .exr, .hdr, .pfm, .png, .tga, .jpg, .webp, .ktx2, .dds oder .astc schreiben</translation>
    </message>
    <message>
        <source>%1 is for lightmaps only</source>
        <translation>%1 gilt nur für Lightmaps</translation>
    </message>
    <message>
        <source>it holds no .lmc file</source>
        <translation>er enthält keine .lmc-Datei</translation>
    </message>
    <message>
        <source>Video memory, one texture</source>
        <translation>Grafikspeicher, eine Textur</translation>
    </message>
    <message>
        <source>Video memory, stream</source>
        <translation>Grafikspeicher, Stream</translation>
    </message>
    <message>
        <source>Memory, stream</source>
        <translation>Arbeitsspeicher, Stream</translation>
    </message>
    <message>
        <source>Texture formats</source>
        <translation>Texturformate</translation>
    </message>
    <message>
        <source>One texture</source>
        <translation>Eine Textur</translation>
    </message>
    <message>
        <source>Stream</source>
        <translation>Stream</translation>
    </message>
    <message>
        <source>Stream and blend target</source>
        <translation>Stream und Mischziel</translation>
    </message>
    <message>
        <source>Player</source>
        <translation>Player</translation>
    </message>
    <message>
        <source>Plain bakes</source>
        <translation>Einfache Bakes</translation>
    </message>
    <message>
        <source>Ways of playing, as %1</source>
        <translation>Arten der Wiedergabe, als %1</translation>
    </message>
    <message>
        <source>Way</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>With mipmaps</source>
        <translation>Mit Mipmaps</translation>
    </message>
    <message>
        <source>Full cache</source>
        <translation>Voller Cache</translation>
    </message>
    <message>
        <source>plain %1 bakes would take less memory in all: %2, against %3 of video memory and %4 of memory for one texture</source>
        <translation>einfache %1-Bakes bräuchten insgesamt weniger Speicher: %2 gegenüber %3 Grafikspeicher und %4 Arbeitsspeicher für eine Textur</translation>
    </message>
    <message>
        <source>a stream takes %1 of video memory, and %2 with a blend target, where plain %3 bakes would take %4: play it as one texture</source>
        <translation>ein Stream braucht %1 Grafikspeicher und mit Mischziel %2, einfache %3-Bakes dagegen %4: als eine Textur wiedergeben</translation>
    </message>
    <message>
        <source>Original as %1</source>
        <translation>Original als %1</translation>
    </message>
    <message>
        <source>Original&apos;s local SNR</source>
        <translation>Lokales SNR des Originals</translation>
    </message>
    <message>
        <source>Original&apos;s worst patch</source>
        <translation>Schlechtestes Feld des Originals</translation>
    </message>
    <message>
        <source>Measured as</source>
        <translation>Gemessen als</translation>
    </message>
    <message>
        <source>Lowest 1% of patches</source>
        <translation>Unterstes 1% der Felder</translation>
    </message>
    <message>
        <source>%1 as %2 has only %3 of local SNR around texel (%4, %5) at %6. The original has %7 there in that format, so it takes a larger format to mend it</source>
        <translation>%1 hat als %2 um Texel (%4, %5) um %6 nur %3 lokales SNR. Das Original hat dort in diesem Format %7, also hilft nur ein größeres Format</translation>
    </message>
    <message>
        <source>Patches under the gate</source>
        <translation>Felder unter der Schwelle</translation>
    </message>
    <message>
        <source>Passed: %1 of the patches are under %2 dB, and %3% may be.</source>
        <translation>Bestanden: %1 der Felder liegen unter %2 dB, und %3% dürfen es.</translation>
    </message>
    <message>
        <source>Failed: %1 of the patches are under %2 dB, and %3% may be.</source>
        <translation>Nicht bestanden: %1 der Felder liegen unter %2 dB, und %3% dürfen es.</translation>
    </message>
    <message>
        <source>%1 is %2, but must be a percentage from 0 to 100</source>
        <translation>%1 ist %2, muss aber ein Prozentsatz von 0 bis 100 sein</translation>
    </message>
    <message>
        <source>%1 is the share of patches that may miss min-local-snr, so it needs that gate</source>
        <translation>%1 ist der Anteil der Felder, die min-local-snr verfehlen dürfen, und braucht daher diese Schwelle</translation>
    </message>
    <message>
        <source>original: %1</source>
        <translation>Original: %1</translation>
    </message>
    <message>
        <source>Presets and limits hold before a format adds its error.</source>
        <translation>Voreinstellungen und Grenzen gelten, bevor ein Format seinen Fehler hinzufügt.</translation>
    </message>
</context>
<context>
    <name>lmc::studio::AnalysisPage</name>
    <message>
        <source>Never lit (%)</source>
        <translation>Nie beleuchtet (%)</translation>
    </message>
    <message>
        <source>It takes the original to measure this.</source>
        <translation>Um das zu messen, braucht es das Original.</translation>
    </message>
    <message>
        <source>A leaf&apos;s change</source>
        <translation>Änderung eines Blatts</translation>
    </message>
    <message>
        <source>Click a leaf in any view.</source>
        <translation>Klicken Sie in einer Ansicht auf ein Blatt.</translation>
    </message>
    <message>
        <source>by row</source>
        <translation>je Zeile</translation>
    </message>
    <message>
        <source>by column</source>
        <translation>je Spalte</translation>
    </message>
    <message>
        <source>summed over rows</source>
        <translation>über Zeilen summiert</translation>
    </message>
    <message>
        <source>summed since the last keyframe</source>
        <translation>summiert seit dem letzten Schlüsselbild</translation>
    </message>
    <message>
        <source>what blending adds to the worst patch (%)</source>
        <translation>was das Überblenden dem schlechtesten Feld hinzufügt (%)</translation>
    </message>
</context>
<context>
    <name>lmc::studio::BakesDialog</name>
    <message>
        <source>Bakes</source>
        <translation>Bakes</translation>
    </message>
    <message>
        <source>Drag each bake to its hour. Up and Down choose a bake, and Left and Right move it.</source>
        <translation>Ziehen Sie jeden Bake auf seine Stunde. Auf und Ab wählen einen Bake, Links und Rechts verschieben ihn.</translation>
    </message>
    <message>
        <source>What was assumed or left out. File &gt; Input Options takes a pattern or a table that overrules it.</source>
        <translation>Was angenommen oder ausgelassen wurde. In den Eingabeoptionen im Menü Datei ersetzt ein Muster oder eine Tabelle das.</translation>
    </message>
    <message>
        <source>The chosen bake&apos;s time of day.</source>
        <translation>Die Tageszeit des gewählten Bakes.</translation>
    </message>
    <message>
        <source>Two bakes stand at %1.</source>
        <translation>Zwei Bakes stehen auf %1.</translation>
    </message>
    <message>
        <source>Listing the bakes</source>
        <translation>Bakes werden aufgelistet</translation>
    </message>
    <message>
        <source>State, off the clock</source>
        <translation>Zustand, ohne Uhrzeit</translation>
    </message>
    <message>
        <source>A state is no time of day. The game fades to it by its name.</source>
        <translation>Ein Zustand ist keine Tageszeit. Das Spiel blendet über seinen Namen zu ihm.</translation>
    </message>
    <message>
        <source>One bake must stay on the clock.</source>
        <translation>Ein Bake muss eine Uhrzeit behalten.</translation>
    </message>
</context>
<context>
    <name>lmc::studio::BtfWorkspace</name>
    <message>
        <source>Images</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>The light&apos;s angle from the normal, and around it.</source>
        <translation>Der Winkel des Lichts zur Normalen und um sie herum.</translation>
    </message>
    <message>
        <source>The view&apos;s angle from the normal, and around it.</source>
        <translation>Der Winkel des Blicks zur Normalen und um sie herum.</translation>
    </message>
    <message>
        <source>MSSIM</source>
        <translation>MSSIM</translation>
    </message>
    <message>
        <source>Slices</source>
        <translation>Schnitte</translation>
    </message>
    <message>
        <source>A tile of light directions for each view. Click the material or an image to choose the texel.</source>
        <translation>Eine Kachel aus Lichtrichtungen für jeden Blick. Klicken Sie auf das Material oder ein Bild, um das Texel zu wählen.</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Hold Ctrl and drag to move the one light.</source>
        <translation>Ziehen Sie mit gedrückter Strg-Taste, um das eine Licht zu bewegen.</translation>
    </message>
    <message>
        <source>One light (Ctrl+drag)</source>
        <translation>Ein Licht (Strg+Ziehen)</translation>
    </message>
    <message>
        <source>Evening sky</source>
        <translation>Abendhimmel</translation>
    </message>
    <message>
        <source>Environment map…</source>
        <translation>Umgebungskarte …</translation>
    </message>
    <message>
        <source>Choose a Latitude-Longitude Map</source>
        <translation>Längen-Breiten-Karte wählen</translation>
    </message>
    <message>
        <source>Reading the environment map</source>
        <translation>Umgebungskarte wird gelesen</translation>
    </message>
    <message>
        <source>Light %1°/%2°</source>
        <translation>Licht %1°/%2°</translation>
    </message>
    <message>
        <source>View %1°/%2°</source>
        <translation>Blick %1°/%2°</translation>
    </message>
    <message>
        <source>MSSIM by the angle from the normal (°)</source>
        <translation>MSSIM nach Winkel zur Normalen (°)</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Licht</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Blick</translation>
    </message>
    <message>
        <source>It takes the original to measure this.</source>
        <translation>Um das zu messen, braucht es das Original.</translation>
    </message>
    <message>
        <source>Slices of texel (%1, %2)</source>
        <translation>Schnitte von Texel (%1, %2)</translation>
    </message>
    <message>
        <source>Original, 1 texel in %1</source>
        <translation>Original, 1 von %1 Texeln</translation>
    </message>
    <message>
        <source>Lighting</source>
        <translation>Beleuchtung</translation>
    </message>
</context>
<context>
    <name>lmc::studio::ColorsWorkspace</name>
    <message>
        <source>Mesh</source>
        <translation>Mesh</translation>
    </message>
    <message>
        <source>Shading</source>
        <translation>Schattierung</translation>
    </message>
    <message>
        <source>Darken what faces away, to show the shape. Off, the colours are as they are stored.</source>
        <translation>Abgewandtes abdunkeln, um die Form zu zeigen. Aus sind die Farben so, wie sie gespeichert sind.</translation>
    </message>
    <message>
        <source>PSNR (dB) by ratio</source>
        <translation>PSNR (dB) nach Verhältnis</translation>
    </message>
    <message>
        <source>Plotting size against quality</source>
        <translation>Größe wird gegen Qualität aufgetragen</translation>
    </message>
    <message>
        <source>Mesh colors</source>
        <translation>Mesh Colors</translation>
    </message>
    <message>
        <source>It takes the original to measure this.</source>
        <translation>Um das zu messen, braucht es das Original.</translation>
    </message>
</context>
<context>
    <name>lmc::studio::CompressionPanel</name>
    <message>
        <source>Tune from These Settings</source>
        <translation>Mit diesen Werten weiterarbeiten</translation>
    </message>
    <message>
        <source>Leave the opened file, and compress the original again with the sliders.</source>
        <translation>Die geöffnete Datei verlassen und das Original mit den Reglern neu komprimieren.</translation>
    </message>
    <message>
        <source>Write the file that the decoded picture shows.</source>
        <translation>Die Datei schreiben, die das dekodierte Bild zeigt.</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>Weitere Einstellungen</translation>
    </message>
    <message>
        <source>Settings that most work does not need.</source>
        <translation>Einstellungen, die man selten braucht.</translation>
    </message>
    <message>
        <source>What automatic tuning aims at.</source>
        <translation>Worauf die automatische Abstimmung zielt.</translation>
    </message>
    <message>
        <source>Tune</source>
        <translation>Abstimmen</translation>
    </message>
    <message>
        <source>Search for the best settings for this target, and move the sliders there. It takes several times as long as a slider does.</source>
        <translation>Die besten Einstellungen für dieses Ziel suchen und die Regler dorthin setzen. Das dauert ein Mehrfaches eines Reglerzugs.</translation>
    </message>
    <message>
        <source>Automatic tuning</source>
        <translation>Automatische Abstimmung</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>Wird berechnet …</translation>
    </message>
    <message>
        <source>Cancelled: these figures are old</source>
        <translation>Abgebrochen: Die Zahlen sind alt</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Computing… about %1</source>
        <translation>Berechnung … etwa %1</translation>
    </message>
    <message>
        <source>Export This Atlas…</source>
        <translation>Diesen Atlas exportieren…</translation>
    </message>
    <message>
        <source>Result for this atlas</source>
        <translation>Ergebnis für diesen Atlas</translation>
    </message>
    <message>
        <source>The target cannot be met: %1</source>
        <translation>Das Ziel ist nicht erreichbar: %1</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>%1, as %2</source>
        <translation>%1, als %2</translation>
    </message>
    <message>
        <source>The original in the same format, which the game would otherwise ship.</source>
        <translation>Das Original im selben Format, das das Spiel sonst ausliefern würde.</translation>
    </message>
</context>
<context>
    <name>lmc::studio::Dialogs</name>
    <message>
        <source>Input Options</source>
        <translation>Eingabeoptionen</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Tasten</translation>
    </message>
    <message>
        <source>Compresses a day of baked lightmaps into one file that a game plays back on the GPU.</source>
        <translation>Komprimiert einen Tag gebackener Lightmaps in eine Datei, die ein Spiel auf der GPU abspielt.</translation>
    </message>
    <message>
        <source>About LMC Studio</source>
        <translation>Über LMC Studio</translation>
    </message>
    <message>
        <source>Scroll to zoom and click to select. Drag to pan a picture or to orbit in 3D, where the middle button pans. On a mesh, hold the right button to look around, and fly with W, A, S, D, Q and E: Shift hurries, and the wheel sets the speed.</source>
        <translation>Scrollen zoomt, Klicken wählt aus. Ziehen verschiebt ein Bild oder umkreist in 3D, wo die mittlere Taste verschiebt. Auf einem Mesh sehen Sie sich mit gehaltener rechter Taste um und fliegen mit W, A, S, D, Q und E: Umschalt beschleunigt, das Rad stellt das Tempo ein.</translation>
    </message>
</context>
<context>
    <name>lmc::studio::Document</name>
    <message>
        <source>Compressing</source>
        <translation>Wird komprimiert</translation>
    </message>
    <message>
        <source>Measuring</source>
        <translation>Wird gemessen</translation>
    </message>
    <message>
        <source>Estimating</source>
        <translation>Schätzen</translation>
    </message>
    <message>
        <source>Compressing what is in view</source>
        <translation>Sichtbares wird komprimiert</translation>
    </message>
</context>
<context>
    <name>lmc::studio::Etc1Workspace</name>
    <message>
        <source>Texture</source>
        <translation>Textur</translation>
    </message>
    <message>
        <source>Pixel indices</source>
        <translation>Pixelindizes</translation>
    </message>
    <message>
        <source>From the darkest modifier to the brightest</source>
        <translation>Vom dunkelsten Modifikator zum hellsten</translation>
    </message>
    <message>
        <source>Bits a block</source>
        <translation>Bits je Block</translation>
    </message>
    <message>
        <source>From 0 bits in black to 64 in pale yellow</source>
        <translation>Von 0 Bits in Schwarz bis 64 in Hellgelb</translation>
    </message>
    <message>
        <source>Block (%1, %2) takes %L3 bits</source>
        <translation>Block (%1, %2) braucht %L3 Bits</translation>
    </message>
    <message>
        <source>Sizes</source>
        <translation>Größen</translation>
    </message>
</context>
<context>
    <name>lmc::studio::FieldWorkspace</name>
    <message>
        <source>Object</source>
        <translation>Objekt</translation>
    </message>
    <message>
        <source>Interpolate</source>
        <translation>Interpolieren</translation>
    </message>
    <message>
        <source>Blend between points and between directions. It takes sixteen times the work.</source>
        <translation>Zwischen Punkten und zwischen Richtungen überblenden. Das kostet das Sechzehnfache.</translation>
    </message>
    <message>
        <source>Clusters</source>
        <translation>Cluster</translation>
    </message>
    <message>
        <source>Points of one colour share a basis</source>
        <translation>Punkte einer Farbe teilen eine Basis</translation>
    </message>
    <message>
        <source>Hemisphere</source>
        <translation>Hemisphäre</translation>
    </message>
    <message>
        <source>Click the object or the cluster map to choose the point.</source>
        <translation>Klicken Sie auf das Objekt oder die Clusterkarte, um den Punkt zu wählen.</translation>
    </message>
    <message>
        <source>Hemisphere of point (%1, %2)</source>
        <translation>Hemisphäre von Punkt (%1, %2)</translation>
    </message>
</context>
<context>
    <name>lmc::studio::FlawTable</name>
    <message>
        <source>Click a row to go there. A visibility of 1× is about what a player just notices.</source>
        <translation>Ein Klick auf eine Zeile führt dorthin. Eine Sichtbarkeit von 1× bemerkt ein Spieler etwa gerade noch.</translation>
    </message>
    <message>
        <source>Visibility</source>
        <translation>Sichtbarkeit</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Ebene</translation>
    </message>
    <message>
        <source>Local SNR</source>
        <translation>Lokaler SNR</translation>
    </message>
    <message>
        <source>Texel error</source>
        <translation>Texelfehler</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>up from %1, with %2 B</source>
        <translation>zuvor %1, mit %2 B</translation>
    </message>
    <message>
        <source>Original&apos;s</source>
        <translation>Original</translation>
    </message>
</context>
<context>
    <name>lmc::studio::GameCostPage</name>
    <message>
        <source>Whole level</source>
        <translation>Ganzes Level</translation>
    </message>
    <message>
        <source>Click a format to see and measure it. The time is for one core of this computer to decode one time of day without a cache, which a game spreads over many frames.</source>
        <translation>Ein Klick auf ein Format zeigt und misst es. Die Zeit braucht ein Kern dieses Rechners, um eine Tageszeit ohne Cache zu dekodieren; ein Spiel verteilt sie auf viele Frames.</translation>
    </message>
    <message>
        <source>One texture suits stock materials and a slow clock. A stream suits a fast clock, and needs a blend target unless the surfaces&apos; shader blends. All layers, states and lamps are counted. The cache is optional, and makes decoding faster.</source>
        <translation>Eine Textur passt zu Standardmaterialien und einer langsamen Uhr. Ein Stream passt zu einer schnellen Uhr und braucht ein Mischziel, wenn nicht der Shader der Flächen mischt. Alle Ebenen, Zustände und Lampen sind mitgezählt. Der Cache ist optional und beschleunigt das Dekodieren.</translation>
    </message>
    <message>
        <source>Give the costs of all atlases together, once all are compressed.</source>
        <translation>Die Kosten aller Atlanten zusammen angeben, sobald alle komprimiert sind.</translation>
    </message>
    <message>
        <source>Measuring the level&apos;s costs</source>
        <translation>Kosten des Levels werden gemessen</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>One texture</source>
        <translation>Eine Textur</translation>
    </message>
    <message>
        <source>Decoding</source>
        <translation>Dekodieren</translation>
    </message>
    <message>
        <source>Played as %1</source>
        <translation>Wiedergabe als %1</translation>
    </message>
    <message>
        <source>Not every atlas is compressed yet.</source>
        <translation>Noch ist nicht jeder Atlas komprimiert.</translation>
    </message>
</context>
<context>
    <name>lmc::studio::GameFormatBox</name>
    <message>
        <source>Exact</source>
        <translation>Exakt</translation>
    </message>
    <message>
        <source>The texture format of the game. Every picture, figure and worst spot is taken from the texels that the runtime gives in it. BC6H and ASTC take the least video memory, and add an error of their own.</source>
        <translation>Das Texturformat des Spiels. Alle Bilder, Kennzahlen und schlechtesten Stellen stammen von den Texeln, die die Laufzeitbibliothek darin liefert. BC6H und ASTC brauchen am wenigsten Grafikspeicher und fügen einen eigenen Fehler hinzu.</translation>
    </message>
</context>
<context>
    <name>lmc::studio::HistogramPage</name>
    <message>
        <source>Share of lit texels (%) by brightness in stops</source>
        <translation>Anteil beleuchteter Texel (%) nach Helligkeit in Blendenstufen</translation>
    </message>
    <message>
        <source>Share of lit texels (%) by value</source>
        <translation>Anteil beleuchteter Texel (%) nach Wert</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Decoded</source>
        <translation>Dekodiert</translation>
    </message>
    <message>
        <source>This frame is black.</source>
        <translation>Dieses Bild ist schwarz.</translation>
    </message>
</context>
<context>
    <name>lmc::studio::ImportanceTools</name>
    <message>
        <source>Paint &amp;Importance</source>
        <translation>&amp;Wichtigkeit malen</translation>
    </message>
    <message>
        <source>Clear All Importance</source>
        <translation>Alle Wichtigkeit löschen</translation>
    </message>
    <message>
        <source>Vital: a quarter of the error</source>
        <translation>Entscheidend: ein Viertel des Fehlers</translation>
    </message>
    <message>
        <source>Important: half the error</source>
        <translation>Wichtig: der halbe Fehler</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Minor: twice the error</source>
        <translation>Nebensächlich: der doppelte Fehler</translation>
    </message>
    <message>
        <source>Unseen: four times the error</source>
        <translation>Ungesehen: der vierfache Fehler</translation>
    </message>
    <message>
        <source>Importance to Paint</source>
        <translation>Zu malende Wichtigkeit</translation>
    </message>
    <message>
        <source>Importance of the Selected Object</source>
        <translation>Wichtigkeit des gewählten Objekts</translation>
    </message>
    <message>
        <source>Importance</source>
        <translation>Wichtigkeit</translation>
    </message>
    <message>
        <source>Drag over the images or the scene to give a place less error, which makes the file larger, or more error, which makes it smaller (I). The arrow chooses which. Ctrl and the wheel size the brush.</source>
        <translation>Über die Bilder oder die Szene ziehen, um einer Stelle weniger Fehler zu geben, was die Datei vergrößert, oder mehr, was sie verkleinert (I). Der Pfeil wählt aus. Strg und das Mausrad ändern die Pinselgröße.</translation>
    </message>
    <message>
        <source>That surface is in another atlas. Stop painting, and click it to open that one.</source>
        <translation>Diese Fläche liegt in einem anderen Atlas. Das Malen beenden und sie anklicken, um ihn zu öffnen.</translation>
    </message>
</context>
<context>
    <name>lmc::studio::Inspection</name>
    <message>
        <source>Looking for flaws</source>
        <translation>Suche nach Fehlern</translation>
    </message>
</context>
<context>
    <name>lmc::studio::JobIndicator</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Stop the work in the background. It can be resumed.</source>
        <translation>Hält die Arbeit im Hintergrund an. Sie lässt sich fortsetzen.</translation>
    </message>
</context>
<context>
    <name>lmc::studio::LeafWords</name>
    <message>
        <source>Cost in bytes</source>
        <translation>Kosten in Bytes</translation>
    </message>
    <message>
        <source>Keyframes</source>
        <translation>Schlüsselbilder</translation>
    </message>
    <message>
        <source>Leaf size</source>
        <translation>Blattgröße</translation>
    </message>
    <message>
        <source>%1 bytes a texel</source>
        <translation>%1 Bytes je Texel</translation>
    </message>
    <message>
        <source>%1 keyframes</source>
        <translation>%1 Schlüsselbilder</translation>
    </message>
    <message>
        <source>%1 texels a side</source>
        <translation>%1 Texel Kantenlänge</translation>
    </message>
    <message>
        <source>Leaf of %1 × %2</source>
        <translation>Blatt von %1 × %2</translation>
    </message>
    <message>
        <source>Keyframes: %1</source>
        <translation>Schlüsselbilder: %1</translation>
    </message>
</context>
<context>
    <name>lmc::studio::LeavesPage</name>
    <message>
        <source>Leaf</source>
        <translation>Blatt</translation>
    </message>
    <message>
        <source>Texels</source>
        <translation>Texel</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Tiefe</translation>
    </message>
    <message>
        <source>Keyframes</source>
        <translation>Schlüsselbilder</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Worst texel</source>
        <translation>Schlechtestes Texel</translation>
    </message>
    <message>
        <source>Object</source>
        <translation>Objekt</translation>
    </message>
</context>
<context>
    <name>lmc::studio::LevelDocument</name>
    <message>
        <source>The export has stopped. The results are kept: export again when this is mended.</source>
        <translation>Der Export wurde angehalten. Die Ergebnisse bleiben erhalten: Exportieren Sie erneut, wenn dies behoben ist.</translation>
    </message>
    <message>
        <source>Estimating %1</source>
        <translation>%1 wird geschätzt</translation>
    </message>
    <message>
        <source>Compressing %1</source>
        <translation>%1 wird komprimiert</translation>
    </message>
    <message>
        <source>Measuring %1</source>
        <translation>%1 wird gemessen</translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>Wird geschrieben</translation>
    </message>
    <message>
        <source>%1: %2 written, %3 up to date</source>
        <translation>%1: %2 geschrieben, %3 aktuell</translation>
    </message>
    <message>
        <source>Not all of the level was exported.</source>
        <translation>Das Level wurde nicht vollständig exportiert.</translation>
    </message>
</context>
<context>
    <name>lmc::studio::LevelSpots</name>
    <message>
        <source>Atlas</source>
        <translation>Atlas</translation>
    </message>
    <message>
        <source>Comparing %1 with the earlier build</source>
        <translation>%1 wird mit dem früheren Build verglichen</translation>
    </message>
</context>
<context>
    <name>lmc::studio::LevelView</name>
    <message>
        <source>Level size</source>
        <translation>Levelgröße</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>Stop working through the atlases in the background.</source>
        <translation>Hält die Arbeit an den Atlanten im Hintergrund an.</translation>
    </message>
    <message>
        <source>Atlas</source>
        <translation>Atlas</translation>
    </message>
    <message>
        <source>Texels</source>
        <translation>Texel</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Worst patch</source>
        <translation>Schlechtestes Feld</translation>
    </message>
    <message>
        <source>Worst frame</source>
        <translation>Schlechtestes Bild</translation>
    </message>
    <message>
        <source>Video memory</source>
        <translation>Grafikspeicher</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>The file&apos;s</source>
        <translation>Der Datei</translation>
    </message>
    <message>
        <source>Its own</source>
        <translation>Eigene</translation>
    </message>
    <message>
        <source>The level&apos;s</source>
        <translation>Des Levels</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Wartet</translation>
    </message>
    <message>
        <source>Estimating…</source>
        <translation>Schätzt …</translation>
    </message>
    <message>
        <source>Compressing…</source>
        <translation>Komprimiert …</translation>
    </message>
    <message>
        <source>Measuring…</source>
        <translation>Misst …</translation>
    </message>
    <message>
        <source>Not exported</source>
        <translation>Nicht exportiert</translation>
    </message>
    <message>
        <source>Exported</source>
        <translation>Exportiert</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>Target missed</source>
        <translation>Ziel verfehlt</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fehlgeschlagen</translation>
    </message>
    <message>
        <source>Atlases: %1</source>
        <translation>Atlanten: %1</translation>
    </message>
    <message>
        <source>Atlases: %1 of %2</source>
        <translation>Atlanten: %1 von %2</translation>
    </message>
    <message>
        <source>Size: %1</source>
        <translation>Größe: %1</translation>
    </message>
    <message>
        <source>Worst patch: %1</source>
        <translation>Schlechtestes Feld: %1</translation>
    </message>
    <message>
        <source>Video memory: %1</source>
        <translation>Grafikspeicher: %1</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>What a game holds on the graphics card to play it as one texture, in the chosen format or else as BC6H.</source>
        <translation>Was ein Spiel auf der Grafikkarte hält, um ihn als eine Textur wiederzugeben, im gewählten Format oder sonst als BC6H.</translation>
    </message>
    <message>
        <source>%1
original: %2</source>
        <translation>%1
Original: %2</translation>
    </message>
</context>
<context>
    <name>lmc::studio::LightPage</name>
    <message>
        <source>There are no lamps. Bake each one alone into a folder lamps/NAME beside the other bakes, and the game can give it any colour.</source>
        <translation>Es gibt keine Lampen. Backen Sie jede allein in einen Ordner lamps/NAME neben den anderen Bakes, dann kann das Spiel ihr jede Farbe geben.</translation>
    </message>
    <message>
        <source>Lamp</source>
        <translation>Lampe</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Stärke</translation>
    </message>
    <message>
        <source>Reach</source>
        <translation>Reichweite</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Video memory</source>
        <translation>Grafikspeicher</translation>
    </message>
    <message>
        <source>Worst patch</source>
        <translation>Schlechtestes Feld</translation>
    </message>
    <message>
        <source>Try the lamps as a game would switch and tint them. The file is the same whatever is chosen here. The worst patch is that of any bake with this lamp on.</source>
        <translation>Die Lampen so ausprobieren, wie ein Spiel sie schalten und färben würde. Die Datei bleibt dieselbe, was auch immer hier gewählt ist. Das schlechteste Feld gilt für alle Bakes mit dieser Lampe.</translation>
    </message>
    <message>
        <source>In the bakes: there is no sun.csv</source>
        <translation>In den Bakes: es gibt keine sun.csv</translation>
    </message>
    <message>
        <source>to</source>
        <translation>zu</translation>
    </message>
    <message>
        <source>Fade</source>
        <translation>Überblenden</translation>
    </message>
    <message>
        <source>Show a blend of any two bakes, those off the clock too. Moving the clock ends it.</source>
        <translation>Eine Mischung zweier beliebiger Bakes zeigen, auch solcher ohne Uhrzeit. Wer die Uhr bewegt, beendet das.</translation>
    </message>
</context>
<context>
    <name>lmc::studio::LightmapDocument</name>
    <message>
        <source>Measuring the earlier build</source>
        <translation>Der frühere Build wird gemessen</translation>
    </message>
    <message>
        <source>%1 has other layers than the original, so it cannot be shown beside it.</source>
        <translation>%1 hat andere Ebenen als das Original und kann daher nicht daneben gezeigt werden.</translation>
    </message>
    <message>
        <source>Measuring the pinned result</source>
        <translation>Gemerktes Ergebnis wird gemessen</translation>
    </message>
</context>
<context>
    <name>lmc::studio::LightmapWorkspace</name>
    <message>
        <source>The layer that the images, the voxels and the details show.</source>
        <translation>Die Ebene, die Bilder, Voxel und Details zeigen.</translation>
    </message>
    <message>
        <source>Voxels</source>
        <translation>Voxel</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Qualität</translation>
    </message>
    <message>
        <source>Size and quality</source>
        <translation>Größe und Qualität</translation>
    </message>
    <message>
        <source>Worst spots</source>
        <translation>Schwachstellen</translation>
    </message>
    <message>
        <source>Texel</source>
        <translation>Texel</translation>
    </message>
    <message>
        <source>Leaves</source>
        <translation>Blätter</translation>
    </message>
    <message>
        <source>Histogram</source>
        <translation>Histogramm</translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation>Analyse</translation>
    </message>
    <message>
        <source>Save &amp;Difference Animation…</source>
        <translation>&amp;Differenzanimation speichern …</translation>
    </message>
    <message>
        <source>Images</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>Tree</source>
        <translation>Baum</translation>
    </message>
    <message>
        <source>Draw the borders of the leaves over the images.</source>
        <translation>Die Grenzen der Blätter über die Bilder zeichnen.</translation>
    </message>
    <message>
        <source>Auto Exposure</source>
        <translation>Auto-Belichtung</translation>
    </message>
    <message>
        <source>Mark NaN, Inf and Negative Values</source>
        <translation>NaN, Inf und negative Werte markieren</translation>
    </message>
    <message>
        <source>NaN is magenta, Inf cyan and a negative value green.</source>
        <translation>NaN ist magenta, Inf cyan und ein negativer Wert grün.</translation>
    </message>
    <message>
        <source>Ever-Lit Mask</source>
        <translation>Maske des je Beleuchteten</translation>
    </message>
    <message>
        <source>White where a texel has light at any time.</source>
        <translation>Weiß, wo ein Texel irgendwann Licht hat.</translation>
    </message>
    <message>
        <source>Pin as A</source>
        <translation>Als A merken</translation>
    </message>
    <message>
        <source>Keep this result, tune on, and compare the two in the images and the plots.</source>
        <translation>Dieses Ergebnis behalten, weiter abstimmen und beide in Bildern und Diagrammen vergleichen.</translation>
    </message>
    <message>
        <source>A against B</source>
        <translation>A gegen B</translation>
    </message>
    <message>
        <source>Show the pinned result in place of the original.</source>
        <translation>Das gemerkte Ergebnis anstelle des Originals zeigen.</translation>
    </message>
    <message>
        <source>&amp;Go to Texel…</source>
        <translation>&amp;Gehe zu Texel …</translation>
    </message>
    <message>
        <source>Scene</source>
        <translation>Szene</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Abspielen</translation>
    </message>
    <message>
        <source>&amp;Loop</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>Play or pause the day (Space).</source>
        <translation>Den Tag abspielen oder anhalten (Leertaste).</translation>
    </message>
    <message>
        <source>Go on past midnight.</source>
        <translation>Über Mitternacht hinaus weiterlaufen.</translation>
    </message>
    <message>
        <source>Frame &amp;Times…</source>
        <translation>Bild&amp;zeiten …</translation>
    </message>
    <message>
        <source>P&amp;revious Frame</source>
        <translation>&amp;Voriges Bild</translation>
    </message>
    <message>
        <source>&amp;Next Frame</source>
        <translation>&amp;Nächstes Bild</translation>
    </message>
    <message>
        <source>A (pinned)</source>
        <translation>A (gemerkt)</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Go to Texel</source>
        <translation>Gehe zu Texel</translation>
    </message>
    <message>
        <source>Choose a Folder for the Numbered Images</source>
        <translation>Ordner für die nummerierten Bilder wählen</translation>
    </message>
    <message>
        <source>Choose another folder than that of the frames.</source>
        <translation>Wählen Sie einen anderen Ordner als den der Bilder.</translation>
    </message>
    <message>
        <source>Expose for what is in view, as a player&apos;s eye would. Night and dark rooms can then be judged, but the day&apos;s course is hidden.</source>
        <translation>Belichtet nach dem, was zu sehen ist, wie das Auge eines Spielers. Nacht und dunkle Räume lassen sich dann beurteilen, aber der Tagesverlauf bleibt verborgen.</translation>
    </message>
    <message>
        <source>Game cost</source>
        <translation>Kosten im Spiel</translation>
    </message>
    <message>
        <source>Heat Map</source>
        <translation>Wärmebild</translation>
    </message>
    <message>
        <source>Heat map</source>
        <translation>Heatmap</translation>
    </message>
    <message>
        <source>&amp;Bakes…</source>
        <translation>&amp;Bakes…</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Ebene</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Objects</source>
        <translation>Objekte</translation>
    </message>
    <message>
        <source>Colour each patch by its most visible flaw in this frame: black where there is none, and brightest at %1× what a player just notices.</source>
        <translation>Jedes Feld nach seinem sichtbarsten Fehler in diesem Bild färben: schwarz, wo keiner ist, und am hellsten bei %1× dessen, was ein Spieler gerade noch bemerkt.</translation>
    </message>
    <message>
        <source>Hatch Padding</source>
        <translation>Randfüllung schraffieren</translation>
    </message>
    <message>
        <source>Hide the difference in the padding between charts, which a game does not show.</source>
        <translation>Die Differenz in der Randfüllung zwischen den UV-Inseln ausblenden, die ein Spiel nicht zeigt.</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Licht</translation>
    </message>
    <message>
        <source>Probes</source>
        <translation>Sonden</translation>
    </message>
    <message>
        <source>Draw each probe as two spheres: the original on the left, and the decoded one on the right.</source>
        <translation>Jede Sonde als zwei Kugeln zeichnen: links das Original, rechts die dekodierte.</translation>
    </message>
    <message>
        <source>Earlier build</source>
        <translation>Früherer Build</translation>
    </message>
    <message>
        <source>Between the bakes at %1 and %2, the blend has about %3 dB. A bake at %4 would help.</source>
        <translation>Zwischen den Bakes um %1 und %2 hat die Überblendung etwa %3 dB. Ein Bake um %4 würde helfen.</translation>
    </message>
    <message>
        <source>%1, exposed for the spot</source>
        <translation>%1, für die Stelle belichtet</translation>
    </message>
    <message>
        <source>Original in the Same Format</source>
        <translation>Original im selben Format</translation>
    </message>
    <message>
        <source>Show the original as the game would sample it if it shipped the bakes uncompressed.</source>
        <translation>Das Original so zeigen, wie das Spiel es läse, wenn es die Bakes ohne .lmc auslieferte.</translation>
    </message>
    <message>
        <source>Original as %1</source>
        <translation>Original als %1</translation>
    </message>
</context>
<context>
    <name>lmc::studio::MainWindow</name>
    <message>
        <source>Each lighting system is compressed into a file of its own.</source>
        <translation>Jedes Lichtsystem wird in eine eigene Datei komprimiert.</translation>
    </message>
    <message>
        <source>Compression</source>
        <translation>Kompression</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>%1 wurde geschrieben</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Neu laden</translation>
    </message>
    <message>
        <source>Input Options…</source>
        <translation>Eingabeoptionen …</translation>
    </message>
    <message>
        <source>Save Project</source>
        <translation>Projekt speichern</translation>
    </message>
    <message>
        <source>Projects (*.lmcproj)</source>
        <translation>Projekte (*.lmcproj)</translation>
    </message>
    <message>
        <source>The settings have changed. Save them in a project?</source>
        <translation>Die Einstellungen wurden geändert. In einem Projekt speichern?</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Open Folder…</source>
        <translation>&amp;Ordner öffnen …</translation>
    </message>
    <message>
        <source>Open a Folder of Frames</source>
        <translation>Ordner mit Bildern öffnen</translation>
    </message>
    <message>
        <source>Open &amp;File…</source>
        <translation>Datei ö&amp;ffnen …</translation>
    </message>
    <message>
        <source>Open a Frame, an .lmc File or a Project</source>
        <translation>Bild, .lmc-Datei oder Projekt öffnen</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Open Sa&amp;mple</source>
        <translation>Be&amp;ispiel öffnen</translation>
    </message>
    <message>
        <source>&amp;Compare with .lmc…</source>
        <translation>Mit .lmc &amp;vergleichen …</translation>
    </message>
    <message>
        <source>Compare with an .lmc File</source>
        <translation>Mit einer .lmc-Datei vergleichen</translation>
    </message>
    <message>
        <source>LMC files (*.lmc)</source>
        <translation>LMC-Dateien (*.lmc)</translation>
    </message>
    <message>
        <source>&amp;Input Options…</source>
        <translation>Ein&amp;gabeoptionen …</translation>
    </message>
    <message>
        <source>Re&amp;load</source>
        <translation>Neu &amp;laden</translation>
    </message>
    <message>
        <source>&amp;Save Project</source>
        <translation>Projekt &amp;speichern</translation>
    </message>
    <message>
        <source>Save Project &amp;As…</source>
        <translation>Projekt speichern &amp;unter …</translation>
    </message>
    <message>
        <source>&amp;Export .lmc…</source>
        <translation>.lmc &amp;exportieren …</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Save Re&amp;port…</source>
        <translation>Be&amp;richt speichern …</translation>
    </message>
    <message>
        <source>Save Report</source>
        <translation>Bericht speichern</translation>
    </message>
    <message>
        <source>Reports (*.html *.csv)</source>
        <translation>Berichte (*.html *.csv)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederherstellen</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Reset Layout</source>
        <translation>Anordnung &amp;zurücksetzen</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>&amp;Day</source>
        <translation>&amp;Tag</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation>&amp;Tasten</translation>
    </message>
    <message>
        <source>&amp;About</source>
        <translation>Ü&amp;ber</translation>
    </message>
    <message>
        <source>Open an Image as ETC1</source>
        <translation>Bild als ETC1 öffnen</translation>
    </message>
    <message>
        <source>A file has not been written yet. Quit without it?</source>
        <translation>Eine Datei ist noch nicht geschrieben. Ohne sie beenden?</translation>
    </message>
    <message>
        <source>Export Le&amp;vel</source>
        <translation>Le&amp;vel exportieren</translation>
    </message>
    <message>
        <source>Write every atlas that is not up to date, and a manifest of them for the engine.</source>
        <translation>Schreibt jeden Atlas, der nicht aktuell ist, und ein Manifest für die Engine.</translation>
    </message>
    <message>
        <source>Export Level To…</source>
        <translation>Level exportieren nach …</translation>
    </message>
    <message>
        <source>Compare with Exported Level…</source>
        <translation>Mit exportiertem Level vergleichen …</translation>
    </message>
    <message>
        <source>Choose the Folder of the .lmc Files</source>
        <translation>Ordner der .lmc-Dateien wählen</translation>
    </message>
    <message>
        <source>Measure the files in a folder against these bakes.</source>
        <translation>Misst die Dateien eines Ordners an diesen Bakes.</translation>
    </message>
    <message>
        <source>Choose a Folder for the Level&apos;s Files</source>
        <translation>Ordner für die Dateien des Levels wählen</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Level</translation>
    </message>
    <message>
        <source>Atlas</source>
        <translation>Atlas</translation>
    </message>
    <message>
        <source>All atlases, with their sizes and their quality (0).</source>
        <translation>Alle Atlanten mit Größe und Qualität (0).</translation>
    </message>
    <message>
        <source>The pictures of the open atlas.</source>
        <translation>Die Bilder des offenen Atlas.</translation>
    </message>
    <message>
        <source>Own settings for this atlas</source>
        <translation>Eigene Einstellungen für diesen Atlas</translation>
    </message>
    <message>
        <source>On, the sliders change only the open atlas. Off, they change the level, and every atlas that follows it.</source>
        <translation>Eingeschaltet ändern die Regler nur den offenen Atlas. Ausgeschaltet ändern sie das Level und jeden Atlas, der ihm folgt.</translation>
    </message>
    <message>
        <source>Worst spots of the level</source>
        <translation>Schwachstellen des Levels</translation>
    </message>
    <message>
        <source>Compression: this atlas</source>
        <translation>Kompression: dieser Atlas</translation>
    </message>
    <message>
        <source>Compression: the level</source>
        <translation>Kompression: das Level</translation>
    </message>
    <message>
        <source>Export &amp;Web Page…</source>
        <translation>&amp;Webseite exportieren…</translation>
    </message>
    <message>
        <source>Choose a Folder for the Web Page</source>
        <translation>Ordner für die Webseite wählen</translation>
    </message>
    <message>
        <source>Write a page that plays the level in a browser, with nothing installed.</source>
        <translation>Schreibt eine Seite, die das Level ohne Installation im Browser abspielt.</translation>
    </message>
    <message>
        <source>The work was cancelled.</source>
        <translation>Die Arbeit wurde abgebrochen.</translation>
    </message>
    <message>
        <source>The work was cancelled, so this was not written: %1</source>
        <translation>Die Arbeit wurde abgebrochen, daher wurde dies nicht geschrieben: %1</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>The input has changed on disk, and was read again.</source>
        <translation>Die Eingabe hat sich auf dem Datenträger geändert und wurde neu gelesen.</translation>
    </message>
    <message>
        <source>The input has changed on disk, and cannot be read: %1</source>
        <translation>Die Eingabe hat sich auf dem Datenträger geändert und ist nicht lesbar: %1</translation>
    </message>
    <message>
        <source>Open the page.</source>
        <translation>Seite öffnen.</translation>
    </message>
    <message>
        <source>To share it, send its folder, or put that on any web server.</source>
        <translation>Zum Teilen den Ordner verschicken oder auf einen beliebigen Webserver legen.</translation>
    </message>
    <message>
        <source>&amp;Export %1</source>
        <translation>%1 &amp;exportieren</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>S&amp;chließen</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch</translation>
    </message>
    <message>
        <source>Open Image as ETC&amp;1…</source>
        <translation>Bild als ETC&amp;1 öffnen…</translation>
    </message>
    <message>
        <source>A Day of Lightmaps</source>
        <translation>Ein Tag in Lightmaps</translation>
    </message>
    <message>
        <source>Light Field</source>
        <translation>Lichtfeld</translation>
    </message>
    <message>
        <source>Material (BTF)</source>
        <translation>Material (BTF)</translation>
    </message>
    <message>
        <source>ETC1 Texture</source>
        <translation>ETC1-Textur</translation>
    </message>
    <message>
        <source>Mesh Colors</source>
        <translation>Mesh Colors</translation>
    </message>
    <message>
        <source>Export .lmc To…</source>
        <translation>.lmc exportieren nach…</translation>
    </message>
    <message>
        <source>&amp;Compare</source>
        <translation>&amp;Vergleichen</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Werkzeuge</translation>
    </message>
    <message>
        <source>Hold against an &amp;Earlier Build…</source>
        <translation>Mit &amp;früherem Build vergleichen…</translation>
    </message>
    <message>
        <source>Choose the Earlier Build</source>
        <translation>Den früheren Build wählen</translation>
    </message>
    <message>
        <source>Pin its files as A. Worst spots then lists first what got worse.</source>
        <translation>Seine Dateien als A anheften. Die Schwachstellen zeigen dann zuerst, was schlechter wurde.</translation>
    </message>
    <message>
        <source>Quality &amp;Gates…</source>
        <translation>&amp;Qualitätsschwellen…</translation>
    </message>
    <message>
        <source>&amp;Tutorial</source>
        <translation>&amp;Einführung</translation>
    </message>
</context>
<context>
    <name>lmc::studio::ManualBrowser</name>
    <message>
        <source>This page of the manual is not installed: %1</source>
        <translation>Diese Seite des Handbuchs ist nicht installiert: %1</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
</context>
<context>
    <name>lmc::studio::MeshLoader</name>
    <message>
        <source>Choose Mesh…</source>
        <translation>Mesh wählen …</translation>
    </message>
    <message>
        <source>Choose a Mesh</source>
        <translation>Mesh wählen</translation>
    </message>
    <message>
        <source>To see the light on the level, choose a mesh with the atlas&apos;s UVs, or put a scene.obj beside the frames.</source>
        <translation>Um das Licht im Level zu sehen, wählen Sie ein Mesh mit den UVs des Atlas, oder legen Sie eine scene.obj neben die Bilder.</translation>
    </message>
    <message>
        <source>Meshes (*.obj *.gltf *.glb *.fbx)</source>
        <translation>Meshes (*.obj *.gltf *.glb *.fbx)</translation>
    </message>
    <message>
        <source>Choose an OBJ or glTF mesh with UVs for this data.</source>
        <translation>Ein OBJ- oder glTF-Mesh mit UVs für diese Daten wählen.</translation>
    </message>
</context>
<context>
    <name>lmc::studio::Messages</name>
    <message>
        <source>Add the package, copy the export into Assets, and give %1 to the component LMC Lightmaps.</source>
        <translation>Das Paket hinzufügen, den Export nach Assets kopieren und %1 der Komponente LMC Lightmaps zuweisen.</translation>
    </message>
    <message>
        <source>Install lmc-three, load %1 with LmcLoader, and apply it to the scene.</source>
        <translation>lmc-three installieren, %1 mit LmcLoader laden und auf die Szene anwenden.</translation>
    </message>
    <message>
        <source>Godot, Unreal and others</source>
        <translation>Godot, Unreal und andere</translation>
    </message>
    <message>
        <source>Compile the C runtime into the game, open %1, and update its stream each frame.</source>
        <translation>Die C-Laufzeit ins Spiel kompilieren, %1 öffnen und den Stream in jedem Bild aktualisieren.</translation>
    </message>
    <message>
        <source>In a game</source>
        <translation>Im Spiel</translation>
    </message>
    <message>
        <source>Read %1 as its format describes, or unpack it with lmc decode.</source>
        <translation>%1 nach der Formatbeschreibung lesen oder mit lmc decode entpacken.</translation>
    </message>
</context>
<context>
    <name>lmc::studio::ObjectsPage</name>
    <message>
        <source>Choose a mesh in the Scene tab to see what each of its objects costs.</source>
        <translation>Im Reiter Szene ein Mesh wählen, um die Kosten jedes seiner Objekte zu sehen.</translation>
    </message>
    <message>
        <source>Click an object to go to it. Right-click to set its importance.</source>
        <translation>Ein Klick führt zum Objekt. Ein Rechtsklick setzt seine Wichtigkeit.</translation>
    </message>
    <message>
        <source>Object</source>
        <translation>Objekt</translation>
    </message>
    <message>
        <source>Texels</source>
        <translation>Texel</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Anteil</translation>
    </message>
    <message>
        <source>Bytes a texel</source>
        <translation>Bytes pro Texel</translation>
    </message>
    <message>
        <source>Leaves</source>
        <translation>Blätter</translation>
    </message>
    <message>
        <source>Keyframes</source>
        <translation>Schlüsselbilder</translation>
    </message>
    <message>
        <source>Importance</source>
        <translation>Wichtigkeit</translation>
    </message>
</context>
<context>
    <name>lmc::studio::Placeholder</name>
    <message>
        <source>Baking the sample. It is kept for the next time.</source>
        <translation>Das Beispiel wird gebacken. Es bleibt für das nächste Mal erhalten.</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>%1 wird geöffnet…</translation>
    </message>
</context>
<context>
    <name>lmc::studio::QualityPage</name>
    <message>
        <source>Error (RMSE)</source>
        <translation>Fehler (RMSE)</translation>
    </message>
    <message>
        <source>Direction error (degrees)</source>
        <translation>Richtungsfehler (Grad)</translation>
    </message>
    <message>
        <source>Quality (SNR, dB)</source>
        <translation>Qualität (SNR, dB)</translation>
    </message>
    <message>
        <source>Every frame is exact.</source>
        <translation>Jedes Bild ist exakt.</translation>
    </message>
    <message>
        <source>It takes the original to measure this.</source>
        <translation>Um das zu messen, braucht es das Original.</translation>
    </message>
    <message>
        <source>Worst patch (local SNR, dB)</source>
        <translation>Schlechtestes Feld (lokales SNR, dB)</translation>
    </message>
    <message>
        <source>all layers</source>
        <translation>alle Ebenen</translation>
    </message>
    <message>
        <source>Original as %1</source>
        <translation>Original als %1</translation>
    </message>
</context>
<context>
    <name>lmc::studio::SceneController</name>
    <message>
        <source>Add Viewpoint…</source>
        <translation>Neuer Blickpunkt …</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Expose for what is in view, as a player&apos;s eye would. Off, dark rooms stay dark.</source>
        <translation>Belichtet nach dem, was zu sehen ist, wie das Auge eines Spielers. Ausgeschaltet bleiben dunkle Räume dunkel.</translation>
    </message>
    <message>
        <source>Keep this camera and this time in the project. Reports show each viewpoint.</source>
        <translation>Speichert diese Kamera und diese Zeit im Projekt. Berichte zeigen jeden Blickpunkt.</translation>
    </message>
    <message>
        <source>Remove the chosen viewpoint.</source>
        <translation>Entfernt den gewählten Blickpunkt.</translation>
    </message>
    <message>
        <source>Tone Mapping</source>
        <translation>Tonemapping</translation>
    </message>
    <message>
        <source>Fly to a saved viewpoint.</source>
        <translation>Zu einem gespeicherten Blickpunkt fliegen.</translation>
    </message>
    <message>
        <source>Viewpoints</source>
        <translation>Blickpunkte</translation>
    </message>
    <message>
        <source>View %1</source>
        <translation>Blick %1</translation>
    </message>
    <message>
        <source>Add Viewpoint</source>
        <translation>Blickpunkt hinzufügen</translation>
    </message>
    <message>
        <source>It takes the original to measure this.</source>
        <translation>Um das zu messen, braucht es das Original.</translation>
    </message>
    <message>
        <source>Triangles that name no open atlas are hatched: %1</source>
        <translation>Schraffierte Dreiecke, die keinen offenen Atlas nennen: %1</translation>
    </message>
    <message>
        <source>The mesh names no atlas, so the open one lights all of it.</source>
        <translation>Das Mesh nennt keinen Atlas, daher beleuchtet der offene es ganz.</translation>
    </message>
    <message>
        <source>Other atlases still to follow: %1</source>
        <translation>Andere Atlanten, die noch folgen: %1</translation>
    </message>
    <message>
        <source>Other atlases are shown at 1/%1 of their resolution. Click one to open it.</source>
        <translation>Andere Atlanten erscheinen mit 1/%1 ihrer Auflösung. Ein Klick öffnet einen.</translation>
    </message>
    <message>
        <source>No surface of the mesh uses this texel.</source>
        <translation>Keine Fläche des Meshs verwendet dieses Texel.</translation>
    </message>
    <message>
        <source>Nothing is decoded yet: this is the original.</source>
        <translation>Noch ist nichts dekodiert: Dies ist das Original.</translation>
    </message>
    <message>
        <source>Atlases that are not compressed yet are hatched: %1</source>
        <translation>Schraffierte Atlanten, die noch nicht komprimiert sind: %1</translation>
    </message>
    <message>
        <source>Auto Exposure</source>
        <translation>Auto-Belichtung</translation>
    </message>
    <message>
        <source>Tone mapping rolls the highlights off as a game would. Off, they clip but stay true.</source>
        <translation>Tone-Mapping dämpft die Lichter wie ein Spiel. Ohne werden sie abgeschnitten, bleiben aber unverfälscht.</translation>
    </message>
    <message>
        <source>Visibility</source>
        <translation>Sichtbarkeit</translation>
    </message>
    <message>
        <source>The fade and the lamps show on the open atlas only.</source>
        <translation>Überblendung und Lampen sind nur auf dem offenen Atlas zu sehen.</translation>
    </message>
</context>
<context>
    <name>lmc::studio::Session</name>
    <message>
        <source>Preparing the sample</source>
        <translation>Beispiel wird vorbereitet</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Wird geöffnet</translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>Wird geschrieben</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>%1 wurde geschrieben</translation>
    </message>
</context>
<context>
    <name>lmc::studio::StartScreen</name>
    <message>
        <source>Compresses a day of baked lightmaps into one small file that a game plays.</source>
        <translation>Komprimiert einen Tag gebackener Lightmaps in eine kleine Datei, die ein Spiel abspielt.</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Zuletzt verwendet</translation>
    </message>
    <message>
        <source>Drop a folder of bakes here</source>
        <translation>Einen Ordner mit Bakes hier ablegen</translation>
    </message>
    <message>
        <source>One of its frames, an .lmc file or a project will do too.</source>
        <translation>Auch eines seiner Bilder, eine .lmc-Datei oder ein Projekt genügt.</translation>
    </message>
    <message>
        <source>What you open will be listed here.</source>
        <translation>Was geöffnet wird, erscheint hier.</translation>
    </message>
    <message>
        <source>Try a sample</source>
        <translation>Ein Beispiel ausprobieren</translation>
    </message>
</context>
<context>
    <name>lmc::studio::TexelPage</name>
    <message>
        <source>Texel</source>
        <translation>Texel</translation>
    </message>
    <message>
        <source>Texel (%1, %2), mean of RGB</source>
        <translation>Texel (%1, %2), Mittel von RGB</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Decoded</source>
        <translation>Dekodiert</translation>
    </message>
    <message>
        <source>Keyframes</source>
        <translation>Schlüsselbilder</translation>
    </message>
    <message>
        <source>Click a texel in the images or the scene.</source>
        <translation>Klicken Sie in den Bildern oder der Szene auf ein Texel.</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Differenz</translation>
    </message>
</context>
<context>
    <name>lmc::studio::ThresholdControls</name>
    <message>
        <source>Your own</source>
        <translation>Eigene</translation>
    </message>
    <message>
        <source>Promises that hold wherever the sliders stand, at the cost of a larger file.</source>
        <translation>Zusagen, die bei jeder Reglerstellung gelten, um den Preis einer größeren Datei.</translation>
    </message>
    <message>
        <source>Expert settings</source>
        <translation>Experteneinstellungen</translation>
    </message>
    <message>
        <source>Settings that most work does not need.</source>
        <translation>Einstellungen, die man selten braucht.</translation>
    </message>
    <message>
        <source>Limits (%1 on)</source>
        <translation>Grenzen (%1 an)</translation>
    </message>
    <message>
        <source>Limits (follow the size)</source>
        <translation>Grenzen (folgen der Größe)</translation>
    </message>
    <message>
        <source>Limits (all off)</source>
        <translation>Grenzen (alle aus)</translation>
    </message>
    <message>
        <source>follows the size</source>
        <translation>folgt der Größe</translation>
    </message>
    <message>
        <source>No effect on these bakes</source>
        <translation>Ohne Wirkung bei diesen Bakes</translation>
    </message>
    <message>
        <source>Saves next to nothing</source>
        <translation>Spart fast nichts</translation>
    </message>
    <message>
        <source>Saves about %1</source>
        <translation>Spart etwa %1</translation>
    </message>
    <message>
        <source>Local SNR takes over at %1%</source>
        <translation>Lokales SNR übernimmt bei %1 %</translation>
    </message>
    <message>
        <source>Frame SNR takes over at %1%</source>
        <translation>Bild-SNR übernimmt bei %1 %</translation>
    </message>
    <message>
        <source>Texel limit takes over at %1%</source>
        <translation>Texelgrenze übernimmt bei %1 %</translation>
    </message>
</context>
<context>
    <name>lmc::studio::TimesDialog</name>
    <message>
        <source>Frame Times</source>
        <translation>Bildzeiten</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>The day loops</source>
        <translation>Der Tag wiederholt sich</translation>
    </message>
</context>
<context>
    <name>lmc::studio::TradeOffPage</name>
    <message>
        <source>Plotting size against quality</source>
        <translation>Größe wird gegen Qualität aufgetragen</translation>
    </message>
    <message>
        <source>Worst frame&apos;s SNR (dB) by file size (kB)</source>
        <translation>Niedrigstes SNR (dB) nach Dateigröße (kB)</translation>
    </message>
    <message>
        <source>computing…</source>
        <translation>wird berechnet …</translation>
    </message>
    <message>
        <source>Click a point to apply it</source>
        <translation>Ein Klick übernimmt einen Punkt</translation>
    </message>
    <message>
        <source>It takes the original to measure this.</source>
        <translation>Um das zu messen, braucht es das Original.</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Aktuell</translation>
    </message>
    <message>
        <source>Original as %1</source>
        <translation>Original als %1</translation>
    </message>
</context>
<context>
    <name>lmc::studio::VerdictLabel</name>
    <message>
        <source>The gates wait for a result.</source>
        <translation>Die Schwellen warten auf ein Ergebnis.</translation>
    </message>
    <message>
        <source>Gates passed.</source>
        <translation>Schwellen eingehalten.</translation>
    </message>
    <message>
        <source>Gates failed.</source>
        <translation>Schwellen verfehlt.</translation>
    </message>
    <message>
        <source>The project keeps these. Reports and lmc compare go by them.</source>
        <translation>Das Projekt speichert sie. Berichte und lmc compare richten sich danach.</translation>
    </message>
    <message>
        <source>Every frame at least</source>
        <translation>Jedes Bild mindestens</translation>
    </message>
    <message>
        <source>Every patch at least</source>
        <translation>Jedes Feld mindestens</translation>
    </message>
    <message>
        <source>Quality Gates</source>
        <translation>Qualitätsschwellen</translation>
    </message>
    <message>
        <source>Except for this share of them</source>
        <translation>Bis auf diesen Anteil davon</translation>
    </message>
</context>
<context>
    <name>lmc::studio::ViewState</name>
    <message>
        <source>Unnamed</source>
        <translation>Unbenannt</translation>
    </message>
</context>
<context>
    <name>lmc::studio::VoxelController</name>
    <message>
        <source>A box for each leaf and keyframe interval, and what its colour tells.</source>
        <translation>Ein Quader je Blatt und Schlüsselbildintervall, und was seine Farbe zeigt.</translation>
    </message>
    <message>
        <source>No boxes</source>
        <translation>Keine Quader</translation>
    </message>
    <message>
        <source>What else is drawn. Volumes are slow without a graphics card.</source>
        <translation>Was außerdem gezeichnet wird. Volumen sind ohne Grafikkarte langsam.</translation>
    </message>
    <message>
        <source>No volume</source>
        <translation>Kein Volumen</translation>
    </message>
    <message>
        <source>Light volume</source>
        <translation>Lichtvolumen</translation>
    </message>
    <message>
        <source>Error volume</source>
        <translation>Fehlervolumen</translation>
    </message>
    <message>
        <source>Direction arrows</source>
        <translation>Richtungspfeile</translation>
    </message>
    <message>
        <source>Probes</source>
        <translation>Sonden</translation>
    </message>
    <message>
        <source>The earliest time that is drawn.</source>
        <translation>Die früheste Zeit, die gezeichnet wird.</translation>
    </message>
    <message>
        <source>The latest time that is drawn.</source>
        <translation>Die späteste Zeit, die gezeichnet wird.</translation>
    </message>
    <message>
        <source>It takes the original to measure this.</source>
        <translation>Um das zu messen, braucht es das Original.</translation>
    </message>
    <message>
        <source>This sequence has no direction layer.</source>
        <translation>Diese Sequenz hat keine Richtungsebene.</translation>
    </message>
    <message>
        <source>This sequence has no probes with positions.</source>
        <translation>Diese Sequenz hat keine Sonden mit Positionen.</translation>
    </message>
    <message>
        <source>Building the volume</source>
        <translation>Volumen wird aufgebaut</translation>
    </message>
    <message>
        <source>%1 of the frame&apos;s brightness</source>
        <translation>%1 der Bildhelligkeit</translation>
    </message>
    <message>
        <source>Leaves: %1, boxes: %2</source>
        <translation>Blätter: %1, Quader: %2</translation>
    </message>
    <message>
        <source>Region in View</source>
        <translation>Sichtbarer Bereich</translation>
    </message>
    <message>
        <source>Show only the part of the atlas that the Images tab is zoomed to, in more detail.</source>
        <translation>Zeigt nur den Teil des Atlas, auf den der Reiter Bilder gezoomt ist, mit mehr Details.</translation>
    </message>
    <message>
        <source>Boxes</source>
        <translation>Quader</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Behalten</translation>
    </message>
    <message>
        <source>Left keeps only the leaves with the highest values, and right shows all.</source>
        <translation>Links bleiben nur die Blätter mit den höchsten Werten, rechts werden alle gezeigt.</translation>
    </message>
    <message>
        <source>Lightmap</source>
        <translation>Lightmap</translation>
    </message>
    <message>
        <source>Show the light and the tree on a plane at the current time.</source>
        <translation>Zeigt das Licht und den Baum auf einer Ebene zur aktuellen Zeit.</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>The %1 that are shown have %2 of the texels and %3 of the bytes.</source>
        <translation>Die %1 gezeigten haben %2 der Texel und %3 der Bytes.</translation>
    </message>
    <message>
        <source>The %1 that are shown have %2 of the texels.</source>
        <translation>Die %1 gezeigten haben %2 der Texel.</translation>
    </message>
</context>
<context>
    <name>lmc::studio::Workspace</name>
    <message>
        <source>&amp;Fit</source>
        <translation>&amp;Einpassen</translation>
    </message>
    <message>
        <source>&amp;Brighter</source>
        <translation>&amp;Heller</translation>
    </message>
    <message>
        <source>&amp;Darker</source>
        <translation>&amp;Dunkler</translation>
    </message>
    <message>
        <source>Save &amp;View as PNG…</source>
        <translation>&amp;Ansicht als PNG speichern …</translation>
    </message>
    <message>
        <source>&amp;Actual Size</source>
        <translation>&amp;Originalgröße</translation>
    </message>
    <message>
        <source>How the pictures are arranged.</source>
        <translation>Wie die Bilder angeordnet sind.</translation>
    </message>
    <message>
        <source>All three</source>
        <translation>Alle drei</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Nebeneinander</translation>
    </message>
    <message>
        <source>Wipe</source>
        <translation>Wischblende</translation>
    </message>
    <message>
        <source>Flip (T)</source>
        <translation>Umschalten (T)</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Differenz</translation>
    </message>
    <message>
        <source>Flip Be&amp;tween Original and Decoded</source>
        <translation>Zwischen Original und Dekodiert &amp;umschalten</translation>
    </message>
    <message>
        <source>Decoded</source>
        <translation>Dekodiert</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Save View</source>
        <translation>Ansicht speichern</translation>
    </message>
    <message>
        <source>PNG images (*.png)</source>
        <translation>PNG-Bilder (*.png)</translation>
    </message>
    <message>
        <source>What the mesh shows. Drag to orbit. Hold the right button to look around, and fly with W, A, S, D, Q and E.</source>
        <translation>Was das Mesh zeigt. Ziehen umkreist es. Mit gehaltener rechter Taste sehen Sie sich um und fliegen mit W, A, S, D, Q und E.</translation>
    </message>
    <message>
        <source>Show all of it (F). In 3D, the selection comes first.</source>
        <translation>Zeigt alles (F). In 3D kommt zuerst die Auswahl.</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Zeigen</translation>
    </message>
    <message>
        <source>Decoded as %1</source>
        <translation>Dekodiert als %1</translation>
    </message>
    <message>
        <source>%1 (estimate)</source>
        <translation>%1 (Schätzung)</translation>
    </message>
</context>
<context>
    <name>lmc::studio::WorstSpotsPage</name>
    <message>
        <source>Object</source>
        <translation>Objekt</translation>
    </message>
</context>
<context>
    <name>lmc::widgets::BakeGrid</name>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Lamp</source>
        <translation>Lampe</translation>
    </message>
</context>
<context>
    <name>lmc::widgets::Banner</name>
    <message>
        <source>Dismiss</source>
        <translation>Schließen</translation>
    </message>
</context>
<context>
    <name>lmc::widgets::DayStrip</name>
    <message>
        <source>Drag to move through the day. The ticks are the selected leaf&apos;s keyframes. Red marks a gap between bakes that is worth another bake.</source>
        <translation>Ziehen, um durch den Tag zu gehen. Die Striche sind die Schlüsselbilder des gewählten Blatts. Rot markiert eine Lücke zwischen Bakes, die einen weiteren Bake lohnt.</translation>
    </message>
    <message>
        <source>Red: bake more</source>
        <translation>Rot: öfter baken</translation>
    </message>
</context>
<context>
    <name>lmc::widgets::GlView</name>
    <message>
        <source>There is not enough memory to show this. Tuning and exporting may still work.</source>
        <translation>Der Speicher reicht nicht, um dies zu zeigen. Abstimmen und Exportieren gehen vielleicht weiterhin.</translation>
    </message>
</context>
<context>
    <name>lmc::widgets::ImageView</name>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Decoded</source>
        <translation>Dekodiert</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Differenz</translation>
    </message>
    <message>
        <source>Visibility</source>
        <translation>Sichtbarkeit</translation>
    </message>
</context>
<context>
    <name>lmc::widgets::LookControls</name>
    <message>
        <source>Exposure (E and Shift+E). Higher shows dark corners and burns out the bright ones. The file does not change.</source>
        <translation>Belichtung (E und Umschalt+E). Höher zeigt dunkle Ecken und überstrahlt die hellen. Die Datei ändert sich nicht.</translation>
    </message>
    <message>
        <source>Show all colours, or one channel in grey.</source>
        <translation>Alle Farben zeigen oder einen Kanal in Grau.</translation>
    </message>
    <message>
        <source>The difference as its size, with its sign, or as a share of each texel&apos;s own value.</source>
        <translation>Die Differenz als Betrag, mit Vorzeichen oder als Anteil am Wert jedes Texels.</translation>
    </message>
    <message>
        <source>Absolute</source>
        <translation>Absolut</translation>
    </message>
    <message>
        <source>Signed</source>
        <translation>Vorzeichen</translation>
    </message>
    <message>
        <source>Relative</source>
        <translation>Relativ</translation>
    </message>
    <message>
        <source>Difference gain</source>
        <translation>Differenzverstärkung</translation>
    </message>
    <message>
        <source>Difference gain. Higher shows smaller errors, and large ones all look alike.</source>
        <translation>Differenzverstärkung. Höher zeigt kleinere Fehler, und große sehen alle gleich aus.</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>Belichtung</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Differenz</translation>
    </message>
</context>
<context>
    <name>lmc::widgets::PlotView</name>
    <message>
        <source>computing…</source>
        <translation>wird berechnet …</translation>
    </message>
</context>
<context>
    <name>lmc::widgets::TimelineBar</name>
    <message>
        <source>Frame %1 (0–%2)</source>
        <translation>Bild %1 (0–%2)</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>LMC Studio needs OpenGL 3.3, which this computer does not offer. Update the graphics driver, or use the command line, lmc.</source>
        <translation>LMC Studio braucht OpenGL 3.3, das dieser Rechner nicht bietet. Aktualisieren Sie den Grafiktreiber, oder nutzen Sie die Kommandozeile, lmc.</translation>
    </message>
</context>
</TS>
