<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="sv_SE">
<context>
    <name>Text</name>
    <message>
        <source>%1 must be a number or a text</source>
        <translation>%1 måste vara ett tal eller en text</translation>
    </message>
    <message>
        <source>exact</source>
        <translation>exakt</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Inställningar</translation>
    </message>
    <message>
        <source>Every frame is exact.</source>
        <translation>Varje bildruta är exakt.</translation>
    </message>
    <message>
        <source>Compression report: %1</source>
        <translation>Komprimeringsrapport: %1</translation>
    </message>
    <message>
        <source>Original: %1</source>
        <translation>Original: %1</translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;, but must be a number with a decimal point</source>
        <translation>%1 är ”%2”, men måste vara ett tal med decimalpunkt</translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;, but must be a whole number</source>
        <translation>%1 är ”%2”, men måste vara ett heltal</translation>
    </message>
    <message>
        <source>%1 is %2, but must be from %3 to %4</source>
        <translation>%1 är %2, men måste vara från %3 till %4</translation>
    </message>
    <message>
        <source>Irradiance</source>
        <translation>Irradians</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Riktning</translation>
    </message>
    <message>
        <source>Direction, red</source>
        <translation>Riktning, röd</translation>
    </message>
    <message>
        <source>Direction, green</source>
        <translation>Riktning, grön</translation>
    </message>
    <message>
        <source>Direction, blue</source>
        <translation>Riktning, blå</translation>
    </message>
    <message>
        <source>Probes</source>
        <translation>Prober</translation>
    </message>
    <message>
        <source>the worst frame reaches %1 dB, not %2 dB</source>
        <translation>den sämsta bildrutan når %1 dB, inte %2 dB</translation>
    </message>
    <message>
        <source>the worst texel is %1% off, more than %2%</source>
        <translation>den sämsta texeln avviker %1%, mer än %2%</translation>
    </message>
    <message>
        <source>the smallest file found has %1 bytes, more than %2</source>
        <translation>den minsta fil som hittades har %1 byte, mer än %2</translation>
    </message>
    <message>
        <source>the mesh is damaged: %1</source>
        <translation>meshen är skadad: %1</translation>
    </message>
    <message>
        <source>its colours are premultiplied by alpha, and are taken as they are</source>
        <translation>dess färger är förmultiplicerade med alfa och tas som de är</translation>
    </message>
    <message>
        <source>its header has the factor %1, which is not applied to the values</source>
        <translation>dess huvud anger faktorn %1, som inte tillämpas på värdena</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Ljus</translation>
    </message>
    <message>
        <source>Signed light</source>
        <translation>Ljus med tecken</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Data</translation>
    </message>
    <message>
        <source>there is not enough memory</source>
        <translation>minnet räcker inte</translation>
    </message>
    <message>
        <source>its primaries are not those of Rec. 709: the values are kept as they are, but shown and decoded without the primaries</source>
        <translation>dess primärfärger är inte Rec. 709:s: värdena behålls som de är, men visas och avkodas utan primärfärgerna</translation>
    </message>
    <message>
        <source>its header names a colour curve that is not applied (%1): save it as linear or sRGB</source>
        <translation>filhuvudet anger en färgkurva som inte tillämpas (%1): spara den som linjär eller sRGB</translation>
    </message>
    <message>
        <source>it requires the glTF extension %1, which is not supported: export it without</source>
        <translation>filen kräver glTF-tillägget %1, som inte stöds: exportera utan det</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no index of a vertex or a UV</source>
        <translation>”%1” är inget index till ett hörn eller en UV-koordinat</translation>
    </message>
    <message>
        <source>LMC_OPENCL_DEVICE is &quot;%1&quot;, but lmc devices lists no such number</source>
        <translation>LMC_OPENCL_DEVICE är ”%1”, men lmc devices visar inget sådant nummer</translation>
    </message>
    <message>
        <source>there is no OpenCL device: install your graphics card&apos;s OpenCL driver, or use the CPU</source>
        <translation>det finns ingen OpenCL-enhet: installera grafikkortets OpenCL-drivrutin eller använd processorn</translation>
    </message>
    <message>
        <source>the frames do not fit in the memory budget, and %1 MB cannot be written here: free some space, set TMPDIR to another folder, or raise --memory</source>
        <translation>bildrutorna ryms inte i minnesbudgeten, och %1 MB kan inte skrivas här: frigör utrymme, sätt TMPDIR till en annan mapp eller höj --memory</translation>
    </message>
    <message>
        <source>the worst patch reaches %1 dB, not %2 dB</source>
        <translation>den sämsta rutan når %1 dB, inte %2 dB</translation>
    </message>
    <message>
        <source>The local SNR decides the size.</source>
        <translation>Lokalt SNR avgör storleken.</translation>
    </message>
    <message>
        <source>The texel error limit decides the size.</source>
        <translation>Gränsen för texelfel avgör storleken.</translation>
    </message>
    <message>
        <source>a thumbnail or preview</source>
        <translation>en miniatyr eller förhandsbild</translation>
    </message>
    <message>
        <source>a reflection probe</source>
        <translation>en reflektionsprob</translation>
    </message>
    <message>
        <source>a map of the surface, not of its light</source>
        <translation>en karta över ytan, inte dess ljus</translation>
    </message>
    <message>
        <source>--gamma needs --colour rgbm, dldr or rgbd</source>
        <translation>--gamma kräver --colour rgbm, dldr eller rgbd</translation>
    </message>
    <message>
        <source>Between bakes the light is only a blend, and in %1 of %2 gaps it falls under %3 dB, to about %4 dB. No setting mends that. Bake these times first: %5.</source>
        <translation>Mellan bakningarna är ljuset bara en övertoning, och i %1 av %2 luckor faller det under %3 dB, till ungefär %4 dB. Ingen inställning hjälper mot det. Baka dessa tider först: %5.</translation>
    </message>
    <message>
        <source>from %1, a ratio of %2</source>
        <translation>från %1, en kvot på %2</translation>
    </message>
    <message>
        <source>its light is %1% off</source>
        <translation>dess ljus avviker med %1 %</translation>
    </message>
    <message>
        <source>1× is about what a player just notices</source>
        <translation>1× är ungefär vad en spelare nätt och jämnt märker</translation>
    </message>
    <message>
        <source>All figures and settings</source>
        <translation>Alla mätvärden och inställningar</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Inställning</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Värde</translation>
    </message>
    <message>
        <source>Warnings: %1</source>
        <translation>Varningar: %1</translation>
    </message>
    <message>
        <source>What got worse</source>
        <translation>Vad som blev sämre</translation>
    </message>
    <message>
        <source>The most visible flaws</source>
        <translation>De synligaste felen</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>blotch</source>
        <translation>fläck</translation>
    </message>
    <message>
        <source>single texel</source>
        <translation>enstaka texel</translation>
    </message>
    <message>
        <source>seam</source>
        <translation>skarv</translation>
    </message>
    <message>
        <source>flicker</source>
        <translation>flimmer</translation>
    </message>
    <message>
        <source>shift of hue</source>
        <translation>färgstick</translation>
    </message>
    <message>
        <source>the file is lossless, since that is smaller than the %1 bytes of a compact one</source>
        <translation>filen är förlustfri, eftersom den då är mindre än en kompakt fils %1 byte</translation>
    </message>
    <message>
        <source>the file is lossless, since in a compact one of %1 bytes %2</source>
        <translation>filen är förlustfri, för en kompakt på %1 byte gäller nämligen: %2</translation>
    </message>
    <message>
        <source>with %1, %2</source>
        <translation>med %1: %2</translation>
    </message>
    <message>
        <source>all lamps</source>
        <translation>alla lampor</translation>
    </message>
    <message>
        <source>The frame SNR decides the size.</source>
        <translation>Bildrutans SNR avgör storleken.</translation>
    </message>
    <message>
        <source>Decoded as %1</source>
        <translation>Avkodad som %1</translation>
    </message>
    <message>
        <source>Decoded</source>
        <translation>Avkodad</translation>
    </message>
    <message>
        <source>original: %1</source>
        <translation>original: %1</translation>
    </message>
    <message>
        <source>The dashed line is the original in the same format.</source>
        <translation>Den streckade linjen är originalet i samma format.</translation>
    </message>
</context>
<context>
    <name>lmc::Text</name>
    <message>
        <source>none of its systems has the output %1</source>
        <translation>inget av dess system har utfilen %1</translation>
    </message>
    <message>
        <source>two systems have this output: give each its own</source>
        <translation>två system har den här utfilen: ge vart och ett en egen</translation>
    </message>
    <message>
        <source>it has no readable system named %1</source>
        <translation>där finns inget läsbart system som heter %1</translation>
    </message>
    <message>
        <source>there is no sample of the kind %1</source>
        <translation>det finns inget exempel av slaget %1</translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;, but must be one of: %3</source>
        <translation>%1 är ”%2”, men måste vara något av: %3</translation>
    </message>
    <message>
        <source>the file needs a newer LMC Studio: its kind of data, %1, is unknown</source>
        <translation>filen kräver ett nyare LMC Studio: dess slags data, %1, är okänt</translation>
    </message>
    <message>
        <source>Mesh</source>
        <translation>Mesh</translation>
    </message>
    <message>
        <source>The OBJ or glTF mesh that the window shows the data on.</source>
        <translation>Den OBJ- eller glTF-mesh som fönstret visar data på.</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Slag</translation>
    </message>
    <message>
        <source>Format version</source>
        <translation>Formatversion</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Metod</translation>
    </message>
    <message>
        <source>this is an input, and would be overwritten: choose another name</source>
        <translation>det här är indata och skulle skrivas över: välj ett annat namn</translation>
    </message>
    <message>
        <source>Decode only this time of day, as HH:MM. It may lie between frames.</source>
        <translation>Avkoda bara det här klockslaget, som HH:MM. Det får ligga mellan bildrutor.</translation>
    </message>
    <message>
        <source>The format of the decoded images.</source>
        <translation>De avkodade bildernas format.</translation>
    </message>
    <message>
        <source>The side of the sample, in texels.</source>
        <translation>Exemplets sida i texlar.</translation>
    </message>
    <message>
        <source>How many frames the day has.</source>
        <translation>Hur många bildrutor dygnet har.</translation>
    </message>
    <message>
        <source>time is &quot;%1&quot;, but must be a time of day such as 06:30</source>
        <translation>time är ”%1”, men måste vara ett klockslag som 06:30</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Bredd</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höjd</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Bildrutor</translation>
    </message>
    <message>
        <source>Leaves</source>
        <translation>Löv</translation>
    </message>
    <message>
        <source>Keyframes</source>
        <translation>Nyckelrutor</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Lager</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Lager</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Storlek</translation>
    </message>
    <message>
        <source>Raw size</source>
        <translation>Rå storlek</translation>
    </message>
    <message>
        <source>Worst frame&apos;s SNR</source>
        <translation>Sämsta rutans SNR</translation>
    </message>
    <message>
        <source>Median SNR</source>
        <translation>Median-SNR</translation>
    </message>
    <message>
        <source>Largest RMSE</source>
        <translation>Största RMSE</translation>
    </message>
    <message>
        <source>Worst texel</source>
        <translation>Sämsta texel</translation>
    </message>
    <message>
        <source>Worst frame</source>
        <translation>Sämsta bildruta</translation>
    </message>
    <message>
        <source>Direction error</source>
        <translation>Riktningsfel</translation>
    </message>
    <message>
        <source>Probes&apos; worst SNR</source>
        <translation>Probernas sämsta SNR</translation>
    </message>
    <message>
        <source>Worst spots</source>
        <translation>Sämsta ställen</translation>
    </message>
    <message>
        <source>Texel error</source>
        <translation>Texelfel</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tid</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>Bildruta</translation>
    </message>
    <message>
        <source>Frame %1 at %2: %3</source>
        <translation>Bildruta %1 kl. %2: %3</translation>
    </message>
    <message>
        <source>Lowest SSIM</source>
        <translation>Lägsta SSIM</translation>
    </message>
    <message>
        <source>there is a value where an object with the keys %1 should be</source>
        <translation>det står ett värde där ett objekt med nycklarna %1 borde stå</translation>
    </message>
    <message>
        <source>the key &quot;%1&quot; is unknown; the keys here are: %2</source>
        <translation>nyckeln ”%1” är okänd; nycklarna här är: %2</translation>
    </message>
    <message>
        <source>settings must be an object of names and values</source>
        <translation>settings måste vara ett objekt med namn och värden</translation>
    </message>
    <message>
        <source>this is not valid JSON in UTF-8 or UTF-16: %1</source>
        <translation>det här är inte giltig JSON i UTF-8 eller UTF-16: %1</translation>
    </message>
    <message>
        <source>this is not a project: it has no &quot;version&quot;: 1</source>
        <translation>det här är inget projekt: det saknar &quot;version&quot;: 1</translation>
    </message>
    <message>
        <source>the file has format version %1, which is newer than this program&apos;s %2: update LMC Studio</source>
        <translation>filen har formatversion %1, som är nyare än programmets %2: uppdatera LMC Studio</translation>
    </message>
    <message>
        <source>systems must be a list of at least one input</source>
        <translation>systems måste vara en lista med minst en indatakälla</translation>
    </message>
    <message>
        <source>system %1 has no input</source>
        <translation>system %1 saknar indata</translation>
    </message>
    <message>
        <source>choose one of its lighting systems with --system: %1</source>
        <translation>välj ett av ljussystemen med --system: %1</translation>
    </message>
    <message>
        <source>it holds several lighting systems (%1): give a folder as the output, ending in /, or choose one with --system</source>
        <translation>där finns flera ljussystem (%1): ange en mapp som slutar på / som utdata, eller välj ett med --system</translation>
    </message>
    <message>
        <source>%1 was not written: %2</source>
        <translation>%1 skrevs inte: %2</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Decoded</source>
        <translation>Avkodad</translation>
    </message>
    <message>
        <source>Difference, from 0 (black) to %1 (yellow)</source>
        <translation>Skillnad, från 0 (svart) till %1 (gult)</translation>
    </message>
    <message>
        <source>File size</source>
        <translation>Filstorlek</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Kvot</translation>
    </message>
    <message>
        <source>Saved</source>
        <translation>Sparat</translation>
    </message>
    <message>
        <source>No quality gate was set. The lowest SNR is: %1.</source>
        <translation>Ingen kvalitetsgräns angavs. Lägsta SNR är: %1.</translation>
    </message>
    <message>
        <source>Passed: the lowest SNR is %1, and the gate is %2 dB.</source>
        <translation>Godkänd: lägsta SNR är %1, och gränsen är %2 dB.</translation>
    </message>
    <message>
        <source>Failed: the lowest SNR is %1, and the gate is %2 dB.</source>
        <translation>Underkänd: lägsta SNR är %1, och gränsen är %2 dB.</translation>
    </message>
    <message>
        <source>there is not enough memory</source>
        <translation>minnet räcker inte</translation>
    </message>
    <message>
        <source>the file changed or became unreadable while it was open</source>
        <translation>filen ändrades eller blev oläsbar medan den var öppen</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>filen är tom</translation>
    </message>
    <message>
        <source>this is not an .lmc file, or its start is damaged</source>
        <translation>det här är ingen .lmc-fil, eller så är dess början skadad</translation>
    </message>
    <message>
        <source>the file is damaged: the checksum of its header is wrong</source>
        <translation>filen är skadad: huvudets kontrollsumma är fel</translation>
    </message>
    <message>
        <source>the file is cut off: it has %1 of its %2 bytes</source>
        <translation>filen är avkapad: den har %1 av sina %2 byte</translation>
    </message>
    <message>
        <source>the file is damaged: %1 bytes follow its end</source>
        <translation>filen är skadad: %1 byte följer efter dess slut</translation>
    </message>
    <message>
        <source>the file holds data of the kind %1, not %2</source>
        <translation>filen innehåller data av slaget %1, inte %2</translation>
    </message>
    <message>
        <source>the file needs a newer LMC Studio: its section %1 is unknown</source>
        <translation>filen kräver ett nyare LMC Studio: dess avsnitt %1 är okänt</translation>
    </message>
    <message>
        <source>the file is damaged: its section %1 is missing</source>
        <translation>filen är skadad: dess avsnitt %1 saknas</translation>
    </message>
    <message>
        <source>the file is damaged: the checksum of its section %1 is wrong</source>
        <translation>filen är skadad: kontrollsumman för avsnitt %1 är fel</translation>
    </message>
    <message>
        <source>the file is cut off or damaged: its data ends too early</source>
        <translation>filen är avkapad eller skadad: dess data tar slut för tidigt</translation>
    </message>
    <message>
        <source>the file is damaged: its contents break the rules of its format</source>
        <translation>filen är skadad: innehållet bryter mot formatets regler</translation>
    </message>
    <message>
        <source>cannot be read: %1</source>
        <translation>kan inte läsas: %1</translation>
    </message>
    <message>
        <source>cannot be written: it is not an ordinary file</source>
        <translation>kan inte skrivas: det är ingen vanlig fil</translation>
    </message>
    <message>
        <source>cannot be written: %1</source>
        <translation>kan inte skrivas: %1</translation>
    </message>
    <message>
        <source>the size is %1×%2, but each side must be from 1 to %3</source>
        <translation>storleken är %1×%2, men varje sida måste vara från 1 till %3</translation>
    </message>
    <message>
        <source>there are %1 frames, but there must be from 1 to %2</source>
        <translation>det finns %1 bildrutor, men det måste vara från 1 till %2</translation>
    </message>
    <message>
        <source>this needs %1 MB of memory, but only %2 MB are available</source>
        <translation>det här kräver %1 MB minne, men bara %2 MB är ledigt</translation>
    </message>
    <message>
        <source>%1 is not a setting for this kind of data</source>
        <translation>%1 är ingen inställning för det här slaget av data</translation>
    </message>
    <message>
        <source>%1 belongs to the method %2, not to %3</source>
        <translation>%1 hör till metoden %2, inte till %3</translation>
    </message>
    <message>
        <source>no row is a header with the column %1</source>
        <translation>ingen rad är en rubrikrad med kolumnen %1</translation>
    </message>
    <message>
        <source>line %1 has %2 cells, but the header has %3: with decimal commas, separate cells by semicolons</source>
        <translation>rad %1 har %2 celler, men rubrikraden har %3: skilj cellerna med semikolon om du har decimalkomma</translation>
    </message>
    <message>
        <source>line %1 has &quot;%2&quot; in the column %3, which is not a number</source>
        <translation>rad %1 har ”%2” i kolumnen %3, och det är inget tal</translation>
    </message>
    <message>
        <source>this is a cube map, an array or a volume: save each frame as a 2D texture</source>
        <translation>det här är en kubkarta, en array eller en volym: spara varje bildruta som 2D-textur</translation>
    </message>
    <message>
        <source>choose one of its layers with --layer: %1</source>
        <translation>välj ett av lagren med --layer: %1</translation>
    </message>
    <message>
        <source>luminance and chroma can be read only from the first part: save the layer as RGB</source>
        <translation>luminans och kroma kan bara läsas ur den första delen: spara lagret som RGB</translation>
    </message>
    <message>
        <source>this is no picture of light: all its data lies outside its display window</source>
        <translation>det här är ingen bild av ljus: alla data ligger utanför visningsfönstret</translation>
    </message>
    <message>
        <source>data outside the display window is left out</source>
        <translation>data utanför visningsfönstret utelämnas</translation>
    </message>
    <message>
        <source>this is a deep image: flatten it first</source>
        <translation>det här är en djup bild: platta till den först</translation>
    </message>
    <message>
        <source>the %1 image is cut off or damaged: %2</source>
        <translation>%1-bilden är avkapad eller skadad: %2</translation>
    </message>
    <message>
        <source>this frame is missing, though %1 is there</source>
        <translation>den här bildrutan saknas, fast %1 finns</translation>
    </message>
    <message>
        <source>this frame has no counterpart in the layer %1</source>
        <translation>den här bildrutan saknar motsvarighet i lagret %1</translation>
    </message>
    <message>
        <source>it has the same frame number as %1: remove one of them</source>
        <translation>den har samma nummer som %1: ta bort en av dem</translation>
    </message>
    <message>
        <source>there are %1 times for %2 frames</source>
        <translation>det finns %1 tider till %2 bildrutor</translation>
    </message>
    <message>
        <source>line %1 has the time &quot;%2&quot;: write it as 06:30, or name the column hours for decimal hours</source>
        <translation>rad %1 har tiden ”%2”: skriv den som 06:30, eller kalla kolumnen hours för decimala timmar</translation>
    </message>
    <message>
        <source>the mesh is damaged: %1</source>
        <translation>meshen är skadad: %1</translation>
    </message>
    <message>
        <source>this is a Git LFS pointer, not an image: run git lfs pull</source>
        <translation>det här är en Git LFS-pekare, ingen bild: kör git lfs pull</translation>
    </message>
    <message>
        <source>its supercompression scheme is %1: save it with zstd or none</source>
        <translation>superkomprimeringen är %1: spara med zstd eller utan</translation>
    </message>
    <message>
        <source>the mesh has no faces</source>
        <translation>meshen har inga ytor</translation>
    </message>
    <message>
        <source>the mesh has faces without texture coordinates: export it with its UVs</source>
        <translation>meshen har ytor utan texturkoordinater: exportera den med UV-koordinater</translation>
    </message>
    <message>
        <source>this is not a NumPy .npy file</source>
        <translation>det här är ingen .npy-fil från NumPy</translation>
    </message>
    <message>
        <source>its values are not floats: save the array as float32</source>
        <translation>värdena är inte flyttal: spara arrayen som float32</translation>
    </message>
    <message>
        <source>probes need the columns r0, g0, b0 to r3, g3, b3 (L1) or to r8, g8, b8 (L2)</source>
        <translation>prober behöver kolumnerna r0, g0, b0 till r3, g3, b3 (L1) eller till r8, g8, b8 (L2)</translation>
    </message>
    <message>
        <source>line %1 repeats a probe of its frame</source>
        <translation>rad %1 upprepar en prob i sin bildruta</translation>
    </message>
    <message>
        <source>frame %1 does not have the same probes as the first frame</source>
        <translation>bildruta %1 har inte samma prober som den första</translation>
    </message>
    <message>
        <source>its shape is %1, but probes need (frames, probes, 4 or 9, 3)</source>
        <translation>formen är %1, men prober behöver (bildrutor, prober, 4 eller 9, 3)</translation>
    </message>
    <message>
        <source>probe positions need the columns x, y and z</source>
        <translation>probernas lägen behöver kolumnerna x, y och z</translation>
    </message>
    <message>
        <source>this is neither a folder of frames nor a file of a format that can be read</source>
        <translation>det här är varken en mapp med bildrutor eller en fil i ett läsbart format</translation>
    </message>
    <message>
        <source>it has the size %1×%2, but %3 has %4×%5</source>
        <translation>den har storleken %1×%2, men %3 har %4×%5</translation>
    </message>
    <message>
        <source>the probes have %1 frames, but the irradiance has %2</source>
        <translation>proberna har %1 bildrutor, men irradiansen har %2</translation>
    </message>
    <message>
        <source>there are %1 positions for %2 probes</source>
        <translation>det finns %1 lägen till %2 prober</translation>
    </message>
    <message>
        <source>%1: the files beside it are no sequence, so it is opened alone</source>
        <translation>%1: filerna bredvid är ingen sekvens, så den öppnas ensam</translation>
    </message>
    <message>
        <source>Lighting system</source>
        <translation>Ljussystem</translation>
    </message>
    <message>
        <source>Which of a folder&apos;s lighting systems to take, such as Lightmap-0.</source>
        <translation>Vilket av en mapps ljussystem som ska tas, till exempel Lightmap-0.</translation>
    </message>
    <message>
        <source>Frame times</source>
        <translation>Bildrutornas tider</translation>
    </message>
    <message>
        <source>The day loops</source>
        <translation>Dygnet går runt</translation>
    </message>
    <message>
        <source>On, the last frame blends into the first across midnight. Off, both ends are held.</source>
        <translation>På: den sista bildrutan tonar över i den första vid midnatt. Av: båda ändarna står stilla.</translation>
    </message>
    <message>
        <source>Integer images are</source>
        <translation>Heltalsbilder är</translation>
    </message>
    <message>
        <source>How PNG, TGA and JPEG irradiance is turned into light. The wrong choice makes it too dark or too bright.</source>
        <translation>Hur irradians i PNG, TGA och JPEG blir till ljus. Fel val gör det för mörkt eller för ljust.</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>Linjära</translation>
    </message>
    <message>
        <source>RGBM range</source>
        <translation>RGBM-omfång</translation>
    </message>
    <message>
        <source>RGBM light is colour × alpha × this range.</source>
        <translation>RGBM-ljus är färg × alfa × det här omfånget.</translation>
    </message>
    <message>
        <source>OpenEXR layer</source>
        <translation>OpenEXR-lager</translation>
    </message>
    <message>
        <source>Which part or layer to read from files that have several, such as ViewLayer.Combined.</source>
        <translation>Vilken del eller vilket lager som läses ur filer med flera, till exempel ViewLayer.Combined.</translation>
    </message>
    <message>
        <source>Texture format</source>
        <translation>Texturformat</translation>
    </message>
    <message>
        <source>RGB9E5 takes half the video memory of RGBA16F, but has no alpha and less precision.</source>
        <translation>RGB9E5 tar hälften så mycket grafikminne som RGBA16F, men saknar alfa och har lägre precision.</translation>
    </message>
    <message>
        <source>As the input</source>
        <translation>Som indata</translation>
    </message>
    <message>
        <source>This frame alone</source>
        <translation>Bara den här bildrutan</translation>
    </message>
    <message>
        <source>Open only the file that was named, not the sequence that it belongs to.</source>
        <translation>Öppna bara den angivna filen, inte sekvensen som den hör till.</translation>
    </message>
    <message>
        <source>Refuse bad values</source>
        <translation>Avvisa felaktiga värden</translation>
    </message>
    <message>
        <source>Refuse NaN, Inf, negative and too large values instead of replacing them.</source>
        <translation>Avvisa NaN, Inf, negativa och för stora värden i stället för att ersätta dem.</translation>
    </message>
    <message>
        <source>the folder holds a longer sequence: choose another folder, or empty it</source>
        <translation>mappen innehåller en längre sekvens: välj en annan mapp, eller töm den</translation>
    </message>
    <message>
        <source>NaN values: %1, the first at (%2, %3)</source>
        <translation>NaN-värden: %1, det första vid (%2, %3)</translation>
    </message>
    <message>
        <source>Inf values: %1, the first at (%2, %3)</source>
        <translation>Inf-värden: %1, det första vid (%2, %3)</translation>
    </message>
    <message>
        <source>negative values: %1, the first at (%2, %3)</source>
        <translation>negativa värden: %1, det första vid (%2, %3)</translation>
    </message>
    <message>
        <source>values past the format&apos;s range: %1, the first at (%2, %3)</source>
        <translation>värden utanför formatets omfång: %1, det första vid (%2, %3)</translation>
    </message>
    <message>
        <source>%1; --strict refuses them</source>
        <translation>%1; --strict avvisar dem</translation>
    </message>
    <message>
        <source>%1: %2; they were clamped to the range from %3 to %4</source>
        <translation>%1: %2; de begränsades till omfånget från %3 till %4</translation>
    </message>
    <message>
        <source>%1: %2; they were replaced by 0</source>
        <translation>%1: %2; de ersattes med 0</translation>
    </message>
    <message>
        <source>a sequence needs one irradiance layer and zero, one or three direction layers</source>
        <translation>en sekvens behöver ett irradianslager och noll, ett eller tre riktningslager</translation>
    </message>
    <message>
        <source>the time of frame %1 is not from 00:00 to 24:00</source>
        <translation>tiden för bildruta %1 ligger inte mellan 00:00 och 24:00</translation>
    </message>
    <message>
        <source>frame %1 stands at %2, which is not after the frame before it</source>
        <translation>bildruta %1 ligger kl. %2, vilket inte är efter bildrutan före</translation>
    </message>
    <message>
        <source>in a looping day 24:00 is 00:00: move the last frame, or turn looping off</source>
        <translation>i ett dygn som går runt är 24:00 samma som 00:00: flytta den sista bildrutan, eller stäng av upprepningen</translation>
    </message>
    <message>
        <source>the file has the layer %1, which the original lacks</source>
        <translation>filen har lagret %1, som originalet saknar</translation>
    </message>
    <message>
        <source>the file has %1 frames of %2×%3, but the original has %4 frames of %5×%6</source>
        <translation>filen har %1 bildrutor på %2×%3, men originalet har %4 bildrutor på %5×%6</translation>
    </message>
    <message>
        <source>the file is damaged: keyframe %1 of leaf %2 is unreadable</source>
        <translation>filen är skadad: nyckelruta %1 i löv %2 är oläsbar</translation>
    </message>
    <message>
        <source>a leaf of %1×%2 texels is too large to store: lower τs</source>
        <translation>ett löv på %1×%2 texlar är för stort att lagra: sänk τs</translation>
    </message>
    <message>
        <source>How strong an edge must be for the atlas to be cut there. Lower gives more leaves, each with keyframes of its own; too low spends the file on their bookkeeping.</source>
        <translation>Hur stark en kant måste vara för att atlasen ska delas där. Lägre ger fler löv med egna nyckelrutor; för lågt fyller filen med deras bokföring.</translation>
    </message>
    <message>
        <source>How much the light may change before a new keyframe. Lower follows the day more closely and makes a larger file. 0 is lossless.</source>
        <translation>Hur mycket ljuset får ändras före en ny nyckelruta. Lägre följer dygnet närmare och ger en större fil. 0 är förlustfritt.</translation>
    </message>
    <message>
        <source>Change measure</source>
        <translation>Ändringsmått</translation>
    </message>
    <message>
        <source>What is summed up to τt. The frame-to-frame change is the safest; the others take fewer keyframes and can miss short events.</source>
        <translation>Vad som summeras upp till τt. Ändringen från ruta till ruta är säkrast; de andra tar färre nyckelrutor och kan missa korta händelser.</translation>
    </message>
    <message>
        <source>Frame to frame</source>
        <translation>Ruta till ruta</translation>
    </message>
    <message>
        <source>From the last key</source>
        <translation>Från senaste nyckeln</translation>
    </message>
    <message>
        <source>From the last key, per frame</source>
        <translation>Från nyckeln, per ruta</translation>
    </message>
    <message>
        <source>Second order</source>
        <translation>Andra ordningen</translation>
    </message>
    <message>
        <source>At 1 the atlas is cut wherever that saves bytes. Lower gives more and simpler leaves, higher gives fewer for the game to update; either way the file grows.</source>
        <translation>Vid 1 delas atlasen överallt där det sparar byte. Lägre ger fler och enklare löv, högre ger färre för spelet att uppdatera; i båda fallen växer filen.</translation>
    </message>
    <message>
        <source>The error that blending keyframes may add, as a share of the frame&apos;s brightness. Higher takes fewer keyframes and plays faster; past the precision it smears the day.</source>
        <translation>Det fel som toningen mellan nyckelrutor får tillföra, som andel av rutans ljusstyrka. Högre tar färre nyckelrutor och spelas snabbare; bortom precisionen smetas dygnet ut.</translation>
    </message>
    <message>
        <source>Precision</source>
        <translation>Precision</translation>
    </message>
    <message>
        <source>Texel error limit</source>
        <translation>Gräns för texelfel</translation>
    </message>
    <message>
        <source>No texel of any frame may be further off. Lower protects dark corners and single bright texels, and makes a larger file.</source>
        <translation>Ingen texel i någon bildruta får avvika mer. Lägre skyddar mörka hörn och enstaka ljusa texlar och ger en större fil.</translation>
    </message>
    <message>
        <source>The RMS error of direction maps in any frame. Lower is truer and makes a larger file. Off, it follows the precision: 2° at 40 dB.</source>
        <translation>Riktningskartornas RMS-fel i varje bildruta. Lägre är trognare och ger en större fil. Avstängt följer det precisionen: 2° vid 40 dB.</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Förval</translation>
    </message>
    <message>
        <source>Lossless</source>
        <translation>Förlustfri</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Kvalitet</translation>
    </message>
    <message>
        <source>The SNR that every frame must reach, in the smallest file found.</source>
        <translation>Det SNR som varje bildruta måste nå, i den minsta fil som hittas.</translation>
    </message>
    <message>
        <source>Search for a τt with which no texel is more percent off.</source>
        <translation>Sök ett τt där ingen texel avviker fler procent.</translation>
    </message>
    <message>
        <source>Compact makes far smaller files at a guaranteed quality. Classic is faster and stores its keyframes exactly.</source>
        <translation>Kompakt ger mycket mindre filer med garanterad kvalitet. Klassisk är snabbare och lagrar sina nyckelrutor exakt.</translation>
    </message>
    <message>
        <source>Compact</source>
        <translation>Kompakt</translation>
    </message>
    <message>
        <source>Classic</source>
        <translation>Klassisk</translation>
    </message>
    <message>
        <source>Important regions</source>
        <translation>Viktiga områden</translation>
    </message>
    <message>
        <source>Rectangles that get a quarter of the error, at the cost of a larger file: x,y,width,height for each, joined by semicolons.</source>
        <translation>Rektanglar som får en fjärdedel av felet, till priset av en större fil: x,y,bredd,höjd för var och en, med semikolon emellan.</translation>
    </message>
    <message>
        <source>the preset lossless is the method classic with tau-t 0: leave those two out</source>
        <translation>förvalet lossless är metoden classic med tau-t 0: utelämna de två</translation>
    </message>
    <message>
        <source>important is &quot;%1&quot;, but must be x,y,width,height in texels, with semicolons between regions</source>
        <translation>important är ”%1”, men måste vara x,y,bredd,höjd i texlar, med semikolon mellan områdena</translation>
    </message>
    <message>
        <source>the ray tracer could not be started on this processor</source>
        <translation>strålföljaren kunde inte startas på den här processorn</translation>
    </message>
    <message>
        <source>This graphics card cannot show more than %1 texels a side. Exporting still works.</source>
        <translation>Det här grafikkortet kan inte visa mer än %1 texlar per sida. Det går ändå att exportera.</translation>
    </message>
    <message>
        <source>The graphics driver refused a shader: %1</source>
        <translation>Grafikdrivrutinen avvisade en shader: %1</translation>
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
        <translation>Ljus θ</translation>
    </message>
    <message>
        <source>Light φ</source>
        <translation>Ljus φ</translation>
    </message>
    <message>
        <source>View θ</source>
        <translation>Vy θ</translation>
    </message>
    <message>
        <source>View φ</source>
        <translation>Vy φ</translation>
    </message>
    <message>
        <source>SSIM</source>
        <translation>SSIM</translation>
    </message>
    <message>
        <source>A file in which MLVQ keeps its state, so that the same command goes on after an interruption.</source>
        <translation>En fil där MLVQ sparar sitt läge, så att samma kommando fortsätter efter ett avbrott.</translation>
    </message>
    <message>
        <source>The format of the decoded images: by default PNG, or OpenEXR for HDR.</source>
        <translation>De avkodade bildernas format: normalt PNG, eller OpenEXR för HDR.</translation>
    </message>
    <message>
        <source>an HDR material is decoded as exr, and any other as png or jpg</source>
        <translation>ett HDR-material avkodas som exr, och alla andra som png eller jpg</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Kanaler</translation>
    </message>
    <message>
        <source>Images</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>Codebook entries</source>
        <translation>Kodboksposter</translation>
    </message>
    <message>
        <source>Light %1°/%2°, view %3°/%4°: SSIM %5</source>
        <translation>Ljus %1°/%2°, vy %3°/%4°: SSIM %5</translation>
    </message>
    <message>
        <source>PSNR of Y</source>
        <translation>PSNR för Y</translation>
    </message>
    <message>
        <source>PSNR of Cb</source>
        <translation>PSNR för Cb</translation>
    </message>
    <message>
        <source>PSNR of Cr</source>
        <translation>PSNR för Cr</translation>
    </message>
    <message>
        <source>Texture</source>
        <translation>Textur</translation>
    </message>
    <message>
        <source>The image to take a mesh&apos;s colours from, if not its material&apos;s.</source>
        <translation>Bilden som en mesh får sina färger från, om det inte är materialets.</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Upplösning</translation>
    </message>
    <message>
        <source>Samples along a face&apos;s edge: a power of two. Higher keeps more of the texture, and takes four times the space.</source>
        <translation>Sampel längs en ytas kant: en tvåpotens. Högre behåller mer av texturen och tar fyra gånger så stor plats.</translation>
    </message>
    <message>
        <source>Resolution by area</source>
        <translation>Upplösning efter area</translation>
    </message>
    <message>
        <source>Larger faces get a higher resolution and smaller ones a lower, for an even density.</source>
        <translation>Större ytor får högre upplösning och mindre får lägre, för en jämn täthet.</translation>
    </message>
    <message>
        <source>Faces</source>
        <translation>Ytor</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Sampel</translation>
    </message>
    <message>
        <source>--resolution is %1, but must be a power of two</source>
        <translation>--resolution är %1, men måste vara en tvåpotens</translation>
    </message>
    <message>
        <source>the mesh names no texture: give one with --texture</source>
        <translation>meshen anger ingen textur: ange en med --texture</translation>
    </message>
    <message>
        <source>the file and the original differ in their faces or in --resolution</source>
        <translation>filen och originalet skiljer sig i ytorna eller i --resolution</translation>
    </message>
    <message>
        <source>The worst face, number %1</source>
        <translation>Den sämsta ytan, nummer %1</translation>
    </message>
    <message>
        <source>the file and the original differ in size</source>
        <translation>filen och originalet har olika storlek</translation>
    </message>
    <message>
        <source>PSNR</source>
        <translation>PSNR</translation>
    </message>
    <message>
        <source>%1: ETC1 has no alpha, so the image&apos;s is dropped</source>
        <translation>%1: ETC1 saknar alfa, så bildens tas bort</translation>
    </message>
    <message>
        <source>Bits a pixel</source>
        <translation>Bitar per pixel</translation>
    </message>
    <message>
        <source>Run lengths</source>
        <translation>Skurlängder</translation>
    </message>
    <message>
        <source>Flip bits</source>
        <translation>Flip-bitar</translation>
    </message>
    <message>
        <source>Differential bits</source>
        <translation>Differensbitar</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tabeller</translation>
    </message>
    <message>
        <source>Base colours</source>
        <translation>Basfärger</translation>
    </message>
    <message>
        <source>Pixel indices</source>
        <translation>Pixelindex</translation>
    </message>
    <message>
        <source>Where the bits go</source>
        <translation>Vart bitarna går</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Fält</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Andel</translation>
    </message>
    <message>
        <source>Beside other packers</source>
        <translation>Bredvid andra packare</translation>
    </message>
    <message>
        <source>Packer</source>
        <translation>Packare</translation>
    </message>
    <message>
        <source>PSNR by hemisphere</source>
        <translation>PSNR per halvklot</translation>
    </message>
    <message>
        <source>Of the sphere and the plane. Lower gives sharper highlights.</source>
        <translation>För klotet och planet. Lägre ger skarpare högdagrar.</translation>
    </message>
    <message>
        <source>its shape is %1, but a light field needs (height, width, m1, m2, 3)</source>
        <translation>formen är %1, men ett ljusfält behöver (höjd, bredd, m1, m2, 3)</translation>
    </message>
    <message>
        <source>Directions</source>
        <translation>Riktningar</translation>
    </message>
    <message>
        <source>Coefficients a point</source>
        <translation>Koefficienter per punkt</translation>
    </message>
    <message>
        <source>The hemisphere of the worst point, (%1, %2)</source>
        <translation>Den sämsta punktens halvklot, (%1, %2)</translation>
    </message>
    <message>
        <source>convert makes a .ply of a textured mesh, or a .pkm of an image</source>
        <translation>convert gör en .ply av en texturerad mesh, eller en .pkm av en bild</translation>
    </message>
    <message>
        <source>a BTF can have up to %1 channels, and up to %2 directions each of light and view</source>
        <translation>en BTF kan ha upp till %1 kanaler och upp till %2 riktningar vardera för ljus och vy</translation>
    </message>
    <message>
        <source>MLVQ draws with a few look-ups whatever its quality. CPCA is often truer at the same size, and draws more slowly.</source>
        <translation>MLVQ ritas med några få uppslag oavsett kvalitet. CPCA är ofta trognare vid samma storlek, och ritas långsammare.</translation>
    </message>
    <message>
        <source>The SNR to aim at over all the data. Higher is truer and makes a larger file.</source>
        <translation>Det SNR som eftersträvas över alla data. Högre är trognare och ger en större fil.</translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;, but must be positive numbers such as %3</source>
        <translation>%1 är ”%2”, men måste vara positiva tal som %3</translation>
    </message>
    <message>
        <source>Likeness threshold</source>
        <translation>Likhetströskel</translation>
    </message>
    <message>
        <source>How far below 1 the SSIM of two slices may be for one to stand for both. Lower is truer, slower and larger.</source>
        <translation>Hur långt under 1 två snitts SSIM får vara för att det ena ska stå för båda. Lägre är trognare, långsammare och större.</translation>
    </message>
    <message>
        <source>Part colour at level</source>
        <translation>Skilj färg på nivå</translation>
    </message>
    <message>
        <source>From slices of this many dimensions down, luminance and chroma have codebooks of their own. The best depends on the material.</source>
        <translation>Från snitt med så många dimensioner och nedåt har luminans och kroma egna kodböcker. Det bästa beror på materialet.</translation>
    </message>
    <message>
        <source>Stages</source>
        <translation>Steg</translation>
    </message>
    <message>
        <source>For each stage that fills the codebooks, its percent of the texels and its factor of the threshold. More texels are truer, slower and larger.</source>
        <translation>För varje steg som fyller kodböckerna: dess procent av texlarna och dess faktor av tröskeln. Fler texlar är trognare, långsammare och större.</translation>
    </message>
    <message>
        <source>Level factors</source>
        <translation>Nivåfaktorer</translation>
    </message>
    <message>
        <source>Factors of the threshold for the 4D, 3D, 2D and 1D codebooks. Higher makes that codebook smaller and coarser.</source>
        <translation>Faktorer av tröskeln för kodböckerna i 4D, 3D, 2D och 1D. Högre gör den kodboken mindre och grövre.</translation>
    </message>
    <message>
        <source>Clusters</source>
        <translation>Kluster</translation>
    </message>
    <message>
        <source>Groups of points that share a basis. More fit better, but each basis takes space.</source>
        <translation>Grupper av punkter som delar en bas. Fler passar bättre, men varje bas tar plats.</translation>
    </message>
    <message>
        <source>Coefficient limit</source>
        <translation>Koefficientgräns</translation>
    </message>
    <message>
        <source>The most that a point&apos;s luminance may use; each chroma gets half. Fewer draw faster, and may keep the precision out of reach.</source>
        <translation>Det mesta som en punkts luminans får använda; varje kroma får hälften. Färre ritas snabbare, men kan göra precisionen onåbar.</translation>
    </message>
    <message>
        <source>Both give back the same bytes. Mixed contexts make the smaller file; the paper&apos;s scheme unpacks a little faster.</source>
        <translation>Båda ger tillbaka samma byte. Blandade kontexter ger den mindre filen; artikelns schema packas upp lite snabbare.</translation>
    </message>
    <message>
        <source>Mixed contexts</source>
        <translation>Blandade kontexter</translation>
    </message>
    <message>
        <source>The paper&apos;s scheme</source>
        <translation>Artikelns schema</translation>
    </message>
    <message>
        <source>ETC1 search</source>
        <translation>ETC1-sökning</translation>
    </message>
    <message>
        <source>For an image that is not ETC1 yet. Thorough is truer, slower, and packs a little larger.</source>
        <translation>För en bild som ännu inte är ETC1. Grundlig är trognare, långsammare och packas lite större.</translation>
    </message>
    <message>
        <source>Fast</source>
        <translation>Snabb</translation>
    </message>
    <message>
        <source>Thorough</source>
        <translation>Grundlig</translation>
    </message>
    <message>
        <source>this is not a zip archive, or it is cut off</source>
        <translation>det här är inget zip-arkiv, eller så är det avkapat</translation>
    </message>
    <message>
        <source>its name has a theta above 90 degrees</source>
        <translation>namnet har ett theta över 90 grader</translation>
    </message>
    <message>
        <source>it has the same directions as %1: keep one material and one format in the input</source>
        <translation>den har samma riktningar som %1: ha bara ett material och ett format i indata</translation>
    </message>
    <message>
        <source>the image %1 is missing</source>
        <translation>bilden %1 saknas</translation>
    </message>
    <message>
        <source>there are no images with names such as &quot;tl000 pl000 tv030 pv030.jpg&quot; here</source>
        <translation>här finns inga bilder med namn som ”tl000 pl000 tv030 pv030.jpg”</translation>
    </message>
    <message>
        <source>it differs from %1 in size or in range</source>
        <translation>den skiljer sig från %1 i storlek eller omfång</translation>
    </message>
    <message>
        <source>this texture is %1, and only ETC1 can be packed</source>
        <translation>den här texturen är %1, och bara ETC1 kan packas</translation>
    </message>
    <message>
        <source>this is neither a PKM nor a KTX 1 file</source>
        <translation>det här är varken en PKM- eller en KTX 1-fil</translation>
    </message>
    <message>
        <source>this is not a PLY file</source>
        <translation>det här är ingen PLY-fil</translation>
    </message>
    <message>
        <source>the file ends early, or has &quot;%1&quot; where a number should be</source>
        <translation>filen tar slut för tidigt, eller har ”%1” där ett tal borde stå</translation>
    </message>
    <message>
        <source>row %1 of an element has %2 colour values, but its resolution needs %3</source>
        <translation>rad %1 i ett element har %2 färgvärden, men dess upplösning kräver %3</translation>
    </message>
    <message>
        <source>face %1 must be a triangle whose resolution is a power of two up to %2</source>
        <translation>yta %1 måste vara en triangel vars upplösning är en tvåpotens upp till %2</translation>
    </message>
    <message>
        <source>edge %1 must run from vertex %2 to vertex %3: list each edge of the faces once, in order</source>
        <translation>kant %1 måste gå från hörn %2 till hörn %3: lista varje kant en gång, i ordning</translation>
    </message>
    <message>
        <source>CPCA suits matt surfaces and is faster. CEOB needs fewer coefficients for sharp highlights.</source>
        <translation>CPCA passar matta ytor och är snabbare. CEOB behöver färre koefficienter för skarpa högdagrar.</translation>
    </message>
    <message>
        <source>Basis pairs</source>
        <translation>Baspar</translation>
    </message>
    <message>
        <source>How many each cluster learns. More need fewer coefficients, but take time and space of their own.</source>
        <translation>Hur många varje kluster lär sig. Fler behöver färre koefficienter, men tar själva tid och plats.</translation>
    </message>
    <message>
        <source>The SNR that the whole field must reach.</source>
        <translation>Det SNR som hela fältet måste nå.</translation>
    </message>
    <message>
        <source>the field reaches %1 dB, not %2 dB</source>
        <translation>fältet når %1 dB, inte %2 dB</translation>
    </message>
    <message>
        <source>Predicting each mip level from the coarser one is truer at the same size. The thesis&apos;s codec keeps the levels apart.</source>
        <translation>Att förutsäga varje mipnivå ur den grövre är trognare vid samma storlek. Examensarbetets kodek håller isär nivåerna.</translation>
    </message>
    <message>
        <source>Predicted levels</source>
        <translation>Förutsagda nivåer</translation>
    </message>
    <message>
        <source>The thesis&apos;s codec</source>
        <translation>Examensarbetets kodek</translation>
    </message>
    <message>
        <source>Quantization</source>
        <translation>Kvantisering</translation>
    </message>
    <message>
        <source>The factor of JPEG&apos;s tables. Lower is truer and makes a larger file.</source>
        <translation>Faktorn för JPEG:s tabeller. Lägre är trognare och ger en större fil.</translation>
    </message>
    <message>
        <source>Chroma from the next level</source>
        <translation>Kroma från nästa nivå</translation>
    </message>
    <message>
        <source>The finest level stores no colour of its own. The file shrinks, and thin coloured lines fade.</source>
        <translation>Den finaste nivån lagrar ingen egen färg. Filen krymper, och tunna färgade linjer bleknar.</translation>
    </message>
    <message>
        <source>%1: this frame is missing: there is a gap in the numbers</source>
        <translation>%1: den här bildrutan saknas: numren har en lucka</translation>
    </message>
    <message>
        <source>this is no .lmc file, and would be overwritten: choose another name</source>
        <translation>det här är ingen .lmc-fil, och den skulle skrivas över: välj ett annat namn</translation>
    </message>
    <message>
        <source>%1: it is paired with %2, though their numbers or times differ</source>
        <translation>%1: den paras ihop med %2, fast deras nummer eller tider skiljer sig</translation>
    </message>
    <message>
        <source>two frames stand at %1</source>
        <translation>två bildrutor ligger vid %1</translation>
    </message>
    <message>
        <source>%1: the names give no times, so the frames are spaced evenly in this order: %2</source>
        <translation>%1: namnen anger inga tider, så bildrutorna fördelas jämnt i den här ordningen: %2</translation>
    </message>
    <message>
        <source>%1: their times put the frames in this order: %2</source>
        <translation>%1: tiderna ger bildrutorna den här ordningen: %2</translation>
    </message>
    <message>
        <source>this JPEG is in CMYK: save it as RGB</source>
        <translation>den här JPEG-bilden är i CMYK: spara den som RGB</translation>
    </message>
    <message>
        <source>%1: it is named as a direction map, but has no irradiance beside it, so it is read as irradiance</source>
        <translation>%1: den heter som en riktningskarta men har ingen irradians bredvid sig, så den läses som irradians</translation>
    </message>
    <message>
        <source>its name makes it a direction map, which is stored in 8 bits: if it holds light, rename it</source>
        <translation>namnet gör den till en riktningskarta, som lagras med 8 bitar: byt namn på den om den innehåller ljus</translation>
    </message>
    <message>
        <source>RGB9E5 has no alpha, so the image&apos;s is dropped</source>
        <translation>RGB9E5 har ingen alfa, så bildens tas bort</translation>
    </message>
    <message>
        <source>%1: this layer is left from another sequence, and would be read with these frames</source>
        <translation>%1: det här lagret är kvar från en annan sekvens och skulle läsas med de här bildrutorna</translation>
    </message>
    <message>
        <source>%1: its extension gives the format, so --format is not used</source>
        <translation>%1: filändelsen anger formatet, så --format används inte</translation>
    </message>
    <message>
        <source>%1: these folders cannot be read or hold no lightmaps, and were left out: %2</source>
        <translation>%1: dessa mappar går inte att läsa eller saknar ljuskartor och utelämnades: %2</translation>
    </message>
    <message>
        <source>line %1 names &quot;%2&quot;, which is no frame here, or is named twice</source>
        <translation>rad %1 anger ”%2”, som inte är någon bildruta här eller anges två gånger</translation>
    </message>
    <message>
        <source>two layers have the name %1</source>
        <translation>två lager heter %1</translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;, but must be a number with a decimal point</source>
        <translation>%1 är ”%2”, men måste vara ett tal med decimalpunkt</translation>
    </message>
    <message>
        <source>cannot be written: it is read-only</source>
        <translation>kan inte skrivas: filen är skrivskyddad</translation>
    </message>
    <message>
        <source>the level needs at least %1 bytes with these settings, more than its size of %2</source>
        <translation>banan behöver minst %1 byte med de här inställningarna, mer än sin storlek på %2</translation>
    </message>
    <message>
        <source>Atlases</source>
        <translation>Atlaser</translation>
    </message>
    <message>
        <source>Worst atlas</source>
        <translation>Sämsta atlas</translation>
    </message>
    <message>
        <source>Failed: %1 of %2 atlases could not be measured.</source>
        <translation>Underkänd: %1 av %2 atlaser kunde inte mätas.</translation>
    </message>
    <message>
        <source>%1 is of another kind, and is left out of the rows for each frame</source>
        <translation>%1 är av ett annat slag och saknas i raderna per bildruta</translation>
    </message>
    <message>
        <source>Atlas</source>
        <translation>Atlas</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultat</translation>
    </message>
    <message>
        <source>Worst patch</source>
        <translation>Sämsta ruta</translation>
    </message>
    <message>
        <source>%1 belongs to none of the atlases, and was not checked</source>
        <translation>%1 hör inte till någon av atlaserna och kontrollerades inte</translation>
    </message>
    <message>
        <source>there is no mesh: name one with --mesh</source>
        <translation>det finns ingen mesh: ange en med --mesh</translation>
    </message>
    <message>
        <source>the viewpoint %1 cannot be shown: %2</source>
        <translation>vyn %1 kan inte visas: %2</translation>
    </message>
    <message>
        <source>a viewpoint&apos;s %1 must be a list of three numbers</source>
        <translation>%1 för en vy måste vara en lista med tre tal</translation>
    </message>
    <message>
        <source>viewpoints must be a list</source>
        <translation>viewpoints måste vara en lista</translation>
    </message>
    <message>
        <source>the viewpoint %1 has its target at its position</source>
        <translation>vyn %1 har sitt mål i sin egen position</translation>
    </message>
    <message>
        <source>atlases must be an object with an entry for each atlas&apos;s name</source>
        <translation>atlases måste vara ett objekt med en post per atlasnamn</translation>
    </message>
    <message>
        <source>Level size</source>
        <translation>Banans storlek</translation>
    </message>
    <message>
        <source>The most that all of a level&apos;s files together may take. It is shared so that the worst patch is equally good in every atlas.</source>
        <translation>Det mesta som en banas alla filer får ta tillsammans. Det fördelas så att den sämsta rutan är lika bra i varje atlas.</translation>
    </message>
    <message>
        <source>level-size belongs among the shared settings, not among a system&apos;s own</source>
        <translation>level-size hör till de gemensamma inställningarna, inte till ett systems egna</translation>
    </message>
    <message>
        <source>the project has settings for the atlas %1, but those here are: %2</source>
        <translation>projektet har inställningar för atlasen %1, men här finns: %2</translation>
    </message>
    <message>
        <source>%1 s left</source>
        <translation>%1 s kvar</translation>
    </message>
    <message>
        <source>%1 min left</source>
        <translation>%1 min kvar</translation>
    </message>
    <message>
        <source>%1 h %2 min left</source>
        <translation>%1 h %2 min kvar</translation>
    </message>
    <message>
        <source>Viewpoint %1 at %2</source>
        <translation>Vy %1 klockan %2</translation>
    </message>
    <message>
        <source>%1: this is the first of %2 mip levels, faces or layers</source>
        <translation>%1: detta är den första av %2 mipnivåer, sidor eller lager</translation>
    </message>
    <message>
        <source>a PKM holds one image, and this texture has %1 mip levels, faces or layers: write .ktx</source>
        <translation>en PKM rymmer en bild, och texturen har %1 mipnivåer, sidor eller lager: skriv .ktx</translation>
    </message>
    <message>
        <source>a PKM has no orientation, and this texture&apos;s blocks cannot be turned upright without loss: write .ktx, or write .png and convert that</source>
        <translation>en PKM saknar orientering, och texturens block kan inte vändas rätt utan förlust: skriv .ktx, eller skriv .png och konvertera den</translation>
    </message>
    <message>
        <source>the texture has no texels, which a KTX cannot hold</source>
        <translation>texturen har inga texlar, vilket en KTX inte kan rymma</translation>
    </message>
    <message>
        <source>ETC1 can be written as .pkm or .ktx, or as an image such as .png</source>
        <translation>ETC1 kan skrivas som .pkm eller .ktx, eller som en bild, till exempel .png</translation>
    </message>
    <message>
        <source>this is no picture of light: it has the channels %1, but needs R, G and B, or a single one</source>
        <translation>detta är ingen bild av ljus: den har kanalerna %1, men behöver R, G och B, eller en enda</translation>
    </message>
    <message>
        <source>its only channel, %1, is taken for grey light</source>
        <translation>dess enda kanal, %1, läses som grått ljus</translation>
    </message>
    <message>
        <source>its %1 is %2, which cannot be read: save it as %3</source>
        <translation>dess %1 är %2, som inte kan läsas: spara den som %3</translation>
    </message>
    <message>
        <source>its header has no end</source>
        <translation>filhuvudet saknar slut</translation>
    </message>
    <message>
        <source>its header gives no size</source>
        <translation>filhuvudet anger ingen storlek</translation>
    </message>
    <message>
        <source>the file ends too early</source>
        <translation>filen slutar för tidigt</translation>
    </message>
    <message>
        <source>a run is longer than its row</source>
        <translation>en följd är längre än sin rad</translation>
    </message>
    <message>
        <source>linear</source>
        <translation>linjär</translation>
    </message>
    <message>
        <source>gamma %1</source>
        <translation>gamma %1</translation>
    </message>
    <message>
        <source>%1 of %2 texels are clipped, since 8 bits hold only 0 to 1; the brightest has %3</source>
        <translation>%1 av %2 texlar klipps, eftersom 8 bitar bara rymmer 0 till 1; den ljusaste har %3</translation>
    </message>
    <message>
        <source>the file is damaged: page %1 is unreadable</source>
        <translation>filen är skadad: sida %1 går inte att läsa</translation>
    </message>
    <message>
        <source>a PLY has colours of its own, so --texture is not used</source>
        <translation>en PLY har egna färger, så --texture används inte</translation>
    </message>
    <message>
        <source>its points and lines are left out</source>
        <translation>punkter och linjer utelämnas</translation>
    </message>
    <message>
        <source>gltfpack has quantised its UVs and kept no scale for them: pack it with -vt 16 or -noq</source>
        <translation>gltfpack har kvantiserat UV-koordinaterna utan att spara deras skala: packa med -vt 16 eller -noq</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>rad %1: %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; stands where %2 numbers should</source>
        <translation>”%1” står där %2 tal borde stå</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no index of a vertex or a UV</source>
        <translation>”%1” är inget index till ett hörn eller en UV-koordinat</translation>
    </message>
    <message>
        <source>a face has fewer than three corners</source>
        <translation>en yta har färre än tre hörn</translation>
    </message>
    <message>
        <source>its material library %1 is missing</source>
        <translation>materialbiblioteket %1 saknas</translation>
    </message>
    <message>
        <source>the texture of the material %1 has options that are not applied: %2</source>
        <translation>texturen i materialet %1 har alternativ som inte tillämpas: %2</translation>
    </message>
    <message>
        <source>it names no texture, so the only image beside it is taken: %1</source>
        <translation>filen anger ingen textur, så den enda bilden bredvid används: %1</translation>
    </message>
    <message>
        <source>a texture is tagged as %1, but its material makes it %2</source>
        <translation>en textur är märkt som %1, men enligt materialet är den %2</translation>
    </message>
    <message>
        <source>%1: %2 faces have neither a texture nor a colour, and are white</source>
        <translation>%1: %2 ytor har varken textur eller färg och blir vita</translation>
    </message>
    <message>
        <source>colours outside 0 to 1 are clipped</source>
        <translation>färger utanför 0 till 1 klipps</translation>
    </message>
    <message>
        <source>this PLY file has no colours: export it with vertex colours, or with its texture as OBJ or glTF</source>
        <translation>PLY-filen har inga färger: exportera den med hörnfärger, eller med sin textur som OBJ eller glTF</translation>
    </message>
    <message>
        <source>its texture is not read: to take that, export it as OBJ or glTF</source>
        <translation>texturen läses inte: exportera som OBJ eller glTF för att använda den</translation>
    </message>
    <message>
        <source>its element %1 lacks the property %2</source>
        <translation>elementet %1 saknar egenskapen %2</translation>
    </message>
    <message>
        <source>the level&apos;s size cannot be shared until every atlas can be read</source>
        <translation>banans storlek kan inte fördelas förrän varje atlas går att läsa</translation>
    </message>
    <message>
        <source>There is not enough video memory to show this. Tuning and exporting still work.</source>
        <translation>Grafikminnet räcker inte för att visa detta. Justering och export fungerar ändå.</translation>
    </message>
    <message>
        <source>Search on</source>
        <translation>Sök på</translation>
    </message>
    <message>
        <source>Where MLVQ searches its codebooks. The file is the same on each. Auto takes a graphics card if there is one, and goes on with the CPU if that fails.</source>
        <translation>Var MLVQ söker i sina kodböcker. Filen blir densamma överallt. Auto tar ett grafikkort om det finns ett, och fortsätter med processorn om det misslyckas.</translation>
    </message>
    <message>
        <source>Search on the CPU</source>
        <translation>Sök på processorn</translation>
    </message>
    <message>
        <source>Search with OpenCL</source>
        <translation>Sök med OpenCL</translation>
    </message>
    <message>
        <source>Search on a graphics card, if any</source>
        <translation>Sök på ett grafikkort, om det finns</translation>
    </message>
    <message>
        <source>%1. The CPU went on, with the same result.</source>
        <translation>%1. Processorn tog över, med samma resultat.</translation>
    </message>
    <message>
        <source>it gave a wrong result</source>
        <translation>den gav ett felaktigt resultat</translation>
    </message>
    <message>
        <source>the OpenCL device %1 failed: %2</source>
        <translation>OpenCL-enheten %1 misslyckades: %2</translation>
    </message>
    <message>
        <source>the OpenCL library lacks %1</source>
        <translation>OpenCL-biblioteket saknar %1</translation>
    </message>
    <message>
        <source>it lacks memory (%1 gave error %2)</source>
        <translation>den saknar minne (%1 gav fel %2)</translation>
    </message>
    <message>
        <source>%1 gave error %2</source>
        <translation>%1 gav fel %2</translation>
    </message>
    <message>
        <source>its driver cannot compile the search: %1</source>
        <translation>dess drivrutin kan inte kompilera sökningen: %1</translation>
    </message>
    <message>
        <source>The graphics card lacks the %1 MB that this view needs.</source>
        <translation>Grafikkortet saknar de %1 MB som den här vyn behöver.</translation>
    </message>
    <message>
        <source>Memory budget</source>
        <translation>Minnesbudget</translation>
    </message>
    <message>
        <source>About the most memory to take, in bytes. Frames that do not fit go through a temporary file. The result is the same at any budget.</source>
        <translation>Ungefär det mesta minne som får tas, i byte. Bildrutor som inte ryms går via en tillfällig fil. Resultatet är detsamma vid varje budget.</translation>
    </message>
    <message>
        <source>Median patch</source>
        <translation>Medianruta</translation>
    </message>
    <message>
        <source>Worst shaded patch</source>
        <translation>Sämsta skuggade ruta</translation>
    </message>
    <message>
        <source>Local SNR</source>
        <translation>Lokal SNR</translation>
    </message>
    <message>
        <source>only lightmaps have a local SNR</source>
        <translation>bara ljuskartor har lokalt SNR</translation>
    </message>
    <message>
        <source>Passed: the worst patch has %1, and the gate is %2 dB.</source>
        <translation>Godkänd: den sämsta rutan har %1, och gränsen är %2 dB.</translation>
    </message>
    <message>
        <source>Failed: the worst patch has %1, and the gate is %2 dB.</source>
        <translation>Underkänd: den sämsta rutan har %1, och gränsen är %2 dB.</translation>
    </message>
    <message>
        <source>this temporary file cannot be read back</source>
        <translation>den här tillfälliga filen kan inte läsas tillbaka</translation>
    </message>
    <message>
        <source>Every patch of 16×16 texels reaches this against its own light, in every frame. Higher keeps dark rooms true, and makes a larger file. 26 dB is 5%.</source>
        <translation>Varje ruta om 16×16 texlar når detta mot sitt eget ljus, i varje bildruta. Högre håller mörka rum sanna och ger en större fil. 26 dB är 5 %.</translation>
    </message>
    <message>
        <source>Search for a τt with which every patch reaches this.</source>
        <translation>Sök ett τt med vilket varje ruta når detta.</translation>
    </message>
    <message>
        <source>Video memory</source>
        <translation>Grafikminne</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>Minne</translation>
    </message>
    <message>
        <source>Decoding one time of day</source>
        <translation>Avkodning av en tidpunkt</translation>
    </message>
    <message>
        <source>Every bake as plain BC6H</source>
        <translation>Varje bakning som vanlig BC6H</translation>
    </message>
    <message>
        <source>Texture format in a game</source>
        <translation>Texturformat i spelet</translation>
    </message>
    <message>
        <source>a web page shows lightmaps, and %1 is other data</source>
        <translation>en webbsida visar ljuskartor, och %1 är andra data</translation>
    </message>
    <message>
        <source>this build lacks the web page&apos;s script: run ./run web in the source folder, or install the .deb package</source>
        <translation>det här bygget saknar webbsidans skript: kör ./run web i källmappen, eller installera .deb-paketet</translation>
    </message>
    <message>
        <source>this is a file, but a web page needs a folder</source>
        <translation>det här är en fil, men en webbsida behöver en mapp</translation>
    </message>
    <message>
        <source>there is no mesh, so the atlases are shown flat: name one with --mesh</source>
        <translation>det finns ingen mesh, så atlaserna visas platta: ange en med --mesh</translation>
    </message>
    <message>
        <source>triangles that name no atlas are drawn in magenta: %1</source>
        <translation>trianglar som inte anger någon atlas ritas i magenta: %1</translation>
    </message>
    <message>
        <source>no material or object of the mesh names these atlases: %1</source>
        <translation>inget material eller objekt i meshen anger dessa atlaser: %1</translation>
    </message>
    <message>
        <source>numbered, or original for the baker&apos;s own names, folders and formats.</source>
        <translation>numbered, eller original för bakverktygets egna namn, mappar och format.</translation>
    </message>
    <message>
        <source>--layout original keeps the baker&apos;s formats, so it cannot be used with --format</source>
        <translation>--layout original behåller bakverktygets format och kan därför inte användas med --format</translation>
    </message>
    <message>
        <source>a file of format version 1 does not know its bakes&apos; names: encode it again</source>
        <translation>en fil i formatversion 1 känner inte till sina bakningars namn: koda den igen</translation>
    </message>
    <message>
        <source>%1, and %2 more that lmc scan lists</source>
        <translation>%1 och %2 till som lmc scan listar</translation>
    </message>
    <message>
        <source>%1: left out (%2): %3</source>
        <translation>%1: utelämnat (%2): %3</translation>
    </message>
    <message>
        <source>%1: thumbnails, reflection probes and other images that are no lightmaps were passed over (%2): %3</source>
        <translation>%1: miniatyrer, reflektionsprober och andra bilder som inte är ljuskartor hoppades över (%2): %3</translation>
    </message>
    <message>
        <source>it has the same system, time and layer as %1</source>
        <translation>den har samma system, tid och lager som %1</translation>
    </message>
    <message>
        <source>%1: this is Bakery&apos;s RNM mode without a plain lightmap, so RNM0 is the layer irradiance</source>
        <translation>%1: detta är Bakerys RNM-läge utan vanlig ljuskarta, så RNM0 är lagret irradiance</translation>
    </message>
    <message>
        <source>%1: its 8-bit lightmaps are read as plain colours; if Unity packed them, use --colour unity-rgbm or --colour dldr</source>
        <translation>%1: 8-bitars ljuskartor läses som vanliga färger; om Unity har packat dem, använd --colour unity-rgbm eller --colour dldr</translation>
    </message>
    <message>
        <source>%1: the system %2 has %3 frames, but %4 has %5</source>
        <translation>%1: systemet %2 har %3 bildrutor, men %4 har %5</translation>
    </message>
    <message>
        <source>it is left out (%1): open its folder, or use --single</source>
        <translation>den utelämnas (%1): öppna dess mapp eller använd --single</translation>
    </message>
    <message>
        <source>%1: only the system %2 was opened; the folder has these too: %3</source>
        <translation>%1: bara systemet %2 öppnades; mappen har även dessa: %3</translation>
    </message>
    <message>
        <source>if it holds probes, name it probes.npy</source>
        <translation>om den innehåller prober, döp den till probes.npy</translation>
    </message>
    <message>
        <source>two frames stand at %1: this and %2</source>
        <translation>två bildrutor står på %1: den här och %2</translation>
    </message>
    <message>
        <source>%1: by their names, the bakes were put at these times, which --times overrules: %2</source>
        <translation>%1: efter sina namn sattes bakningarna på dessa tider, som --times ersätter: %2</translation>
    </message>
    <message>
        <source>this frame is missing: there is a gap in the numbers. Bake it, or use --times numbers to bridge the gap, or --times hhmm or --times hours if the numbers are times of day</source>
        <translation>den här bildrutan saknas: numren har en lucka. Baka den, överbrygga luckan med --times numbers, eller använd --times hhmm eller --times hours om numren är tider på dygnet</translation>
    </message>
    <message>
        <source>--times numbers needs a frame number in each name</source>
        <translation>--times numbers kräver ett bildrutenummer i varje namn</translation>
    </message>
    <message>
        <source>--times has no time for the bake %1</source>
        <translation>--times har ingen tid för bakningen %1</translation>
    </message>
    <message>
        <source>the time in its name is ambiguous: use --times hhmm if 6.30 is half past six, or --times hours if 6.50 is</source>
        <translation>tiden i namnet är tvetydig: använd --times hhmm om 6.30 är halv sju, eller --times hours om 6.50 är det</translation>
    </message>
    <message>
        <source>its name has no time of day such as 06h30 or 0630: rename it, or list the times with --times</source>
        <translation>namnet har ingen tid som 06h30 eller 0630: byt namn eller lista tiderna med --times</translation>
    </message>
    <message>
        <source>%1 is %2, but must be from %3 to %4</source>
        <translation>%1 är %2, men måste vara från %3 till %4</translation>
    </message>
    <message>
        <source>it has %1 slices, but %2 has %3</source>
        <translation>den har %1 skivor, men %2 har %3</translation>
    </message>
    <message>
        <source>it has %1 slices, but a directional bake has four for each atlas</source>
        <translation>den har %1 skivor, men en riktad bakning har fyra per atlas</translation>
    </message>
    <message>
        <source>%1: its slices look like a directional bake, four for each atlas; if each is an atlas, use --slices-are atlases</source>
        <translation>%1: skivorna ser ut som en riktad bakning, fyra per atlas; om var och en är en atlas, använd --slices-are atlases</translation>
    </message>
    <message>
        <source>%1: each of its slices is taken for an atlas; if the bake is directional, use --slices-are directional</source>
        <translation>%1: varje skiva tas för en atlas; om bakningen är riktad, använd --slices-are directional</translation>
    </message>
    <message>
        <source>Pattern of the names</source>
        <translation>Namnens mönster</translation>
    </message>
    <message>
        <source>Table of the bakes</source>
        <translation>Tabell över bakningarna</translation>
    </message>
    <message>
        <source>A .csv file with each image&apos;s system, time and layer, as lmc scan --csv writes it.</source>
        <translation>En .csv-fil med varje bilds system, tid och lager, så som lmc scan --csv skriver den.</translation>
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
        <translation>Gamma för RGBM, dLDR eller RGBD</translation>
    </message>
    <message>
        <source>The power that the coded light is raised to. Off, it is 1 for RGBM and 2.2 for the others.</source>
        <translation>Exponenten för det kodade ljuset. Av: 1 för RGBM och 2,2 för de andra.</translation>
    </message>
    <message>
        <source>Include shadow masks</source>
        <translation>Ta med skuggmasker</translation>
    </message>
    <message>
        <source>Keep the shadow masks as a layer of their own. The file grows.</source>
        <translation>Behåll skuggmaskerna som ett eget lager. Filen växer.</translation>
    </message>
    <message>
        <source>Keep negative values</source>
        <translation>Behåll negativa värden</translation>
    </message>
    <message>
        <source>Keep the images with their negative values, in a layer of their own. The file grows.</source>
        <translation>Behåll bilderna med sina negativa värden i ett eget lager. Filen växer.</translation>
    </message>
    <message>
        <source>Stacked slices</source>
        <translation>Staplade skivor</translation>
    </message>
    <message>
        <source>How many slices lie above each other in each image. Off, Godot&apos;s .import file tells.</source>
        <translation>Hur många skivor som ligger ovanför varandra i varje bild. Av: Godots .import-fil avgör.</translation>
    </message>
    <message>
        <source>Slices are</source>
        <translation>Skivorna är</translation>
    </message>
    <message>
        <source>Each an atlas, or in fours the spherical harmonics of one atlas, as in Godot&apos;s directional bakes.</source>
        <translation>Var och en en atlas, eller fyra och fyra en atlas klotytefunktioner, som i Godots riktade bakningar.</translation>
    </message>
    <message>
        <source>give either --pattern or --table, not both</source>
        <translation>ange antingen --pattern eller --table, inte båda</translation>
    </message>
    <message>
        <source>it is tagged as %1, but --colour has it read as %2</source>
        <translation>den är märkt som %1, men läses som %2 på grund av --colour</translation>
    </message>
    <message>
        <source>its format cannot be read</source>
        <translation>formatet kan inte läsas</translation>
    </message>
    <message>
        <source>no image matches the pattern %1, which starts inside this folder; one is %2</source>
        <translation>ingen bild passar mönstret %1, som börjar inuti den här mappen; en är %2</translation>
    </message>
    <message>
        <source>it does not match the pattern</source>
        <translation>passar inte mönstret</translation>
    </message>
    <message>
        <source>%1: %2 texels are brighter than its encoding can hold, and were clipped</source>
        <translation>%1: %2 texlar är ljusare än kodningen rymmer och klipptes</translation>
    </message>
    <message>
        <source>--layout original gives the names itself: name a folder as the output</source>
        <translation>--layout original ger namnen självt: ange en mapp som utdata</translation>
    </message>
    <message>
        <source>%1: its other slices stay black until their systems are decoded into the same folder, one after the other</source>
        <translation>%1: de andra skivorna förblir svarta tills deras system avkodas till samma mapp, ett i taget</translation>
    </message>
    <message>
        <source>its lightmap is not used</source>
        <translation>dess ljuskarta används inte</translation>
    </message>
    <message>
        <source>it has no lightmap</source>
        <translation>har ingen ljuskarta</translation>
    </message>
    <message>
        <source>the folder above has lightmaps of its own</source>
        <translation>mappen ovanför har egna ljuskartor</translation>
    </message>
    <message>
        <source>the bakes are in the folders beside it</source>
        <translation>bakningarna ligger i mapparna bredvid</translation>
    </message>
    <message>
        <source>not part of the sequence</source>
        <translation>ingår inte i sekvensen</translation>
    </message>
    <message>
        <source>its folder is not one of the times of day</source>
        <translation>mappen är ingen av dygnets tider</translation>
    </message>
    <message>
        <source>the other times of day have no such image</source>
        <translation>dygnets andra tider har ingen sådan bild</translation>
    </message>
    <message>
        <source>%1 as the times of one atlas (--pattern &apos;%2&apos;)</source>
        <translation>%1 som tiderna för en atlas (--pattern &apos;%2&apos;)</translation>
    </message>
    <message>
        <source>%1 as different atlases (--pattern &apos;%2&apos;)</source>
        <translation>%1 som olika atlaser (--pattern &apos;%2&apos;)</translation>
    </message>
    <message>
        <source>%1: assumed %2; the other reading has %3</source>
        <translation>%1: antog %2; den andra läsningen har %3</translation>
    </message>
    <message>
        <source>it can be read in two ways, and neither the names nor the pictures tell which is right. Give the flag of the one you mean:
  %1
  %2</source>
        <translation>den kan läsas på två sätt, och varken namnen eller bilderna visar vilket som är rätt. Ange flaggan för det du menar:
  %1
  %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot name a layer: use up to 64 of a to z, digits, - and _</source>
        <translation>”%1” kan inte vara namn på ett lager: använd upp till 64 av a till z, siffror, - och _</translation>
    </message>
    <message>
        <source>it has the size %1×%2, which cannot be cut into %3×%4 slices</source>
        <translation>den har storleken %1×%2, som inte kan delas i %3×%4 skivor</translation>
    </message>
    <message>
        <source>%1. If they are different atlases, say so with {system} in --pattern</source>
        <translation>%1. Om de är olika atlaser, ange det med {system} i --pattern</translation>
    </message>
    <message>
        <source>a shadow mask, which --shadow-masks includes</source>
        <translation>en skuggmask, som --shadow-masks tar med</translation>
    </message>
    <message>
        <source>line %1 is not in UTF-8 or UTF-16: save the table as CSV UTF-8</source>
        <translation>rad %1 är inte i UTF-8 eller UTF-16: spara tabellen som CSV UTF-8</translation>
    </message>
    <message>
        <source>line %1 has both a system and a reason not to use the file: clear one</source>
        <translation>rad %1 har både ett system och ett skäl att inte använda filen: töm det ena</translation>
    </message>
    <message>
        <source>line %1 has a time but no system: name one, or say why it is unused</source>
        <translation>rad %1 har en tid men inget system: ange ett, eller varför den inte används</translation>
    </message>
    <message>
        <source>line %1 names &quot;%2&quot;, which is no image in %3</source>
        <translation>rad %1 anger ”%2”, som inte är någon bild i %3</translation>
    </message>
    <message>
        <source>the table leaves it out</source>
        <translation>tabellen utelämnar den</translation>
    </message>
    <message>
        <source>it is not in the table</source>
        <translation>står inte i tabellen</translation>
    </message>
    <message>
        <source>line %1 has the system &quot;%2&quot;, which cannot name a file</source>
        <translation>rad %1 har systemet ”%2”, som inte kan vara ett filnamn</translation>
    </message>
    <message>
        <source>line %1 has a time that is not from 00:00 to 24:00</source>
        <translation>rad %1 har en tid som inte ligger mellan 00:00 och 24:00</translation>
    </message>
    <message>
        <source>As tagged</source>
        <translation>Som märkt</translation>
    </message>
    <message>
        <source>As they look</source>
        <translation>Som de ser ut</translation>
    </message>
    <message>
        <source>Directional</source>
        <translation>Riktade</translation>
    </message>
    <message>
        <source>the level&apos;s files take %1 bytes, more than its size of %2</source>
        <translation>banans filer tar %1 byte, mer än dess storlek på %2</translation>
    </message>
    <message>
        <source>%1 belongs to none of the atlases, and is not in the manifest</source>
        <translation>%1 hör inte till någon av atlaserna och finns inte i manifestet</translation>
    </message>
    <message>
        <source>it has no bake named &quot;%1&quot;, only %2</source>
        <translation>den har ingen bakning som heter ”%1”, bara %2</translation>
    </message>
    <message>
        <source>it has no lamps</source>
        <translation>den har inga lampor</translation>
    </message>
    <message>
        <source>it has no lamp named &quot;%1&quot;, only %2</source>
        <translation>den har ingen lampa som heter ”%1”, bara %2</translation>
    </message>
    <message>
        <source>lamp is &quot;%1&quot;, but must be a name with a weight from 0, as in %2=0.5, or with one each for red, green and blue</source>
        <translation>lamp är ”%1”, men måste vara ett namn med en vikt från 0, som i %2=0.5, eller med en var för rött, grönt och blått</translation>
    </message>
    <message>
        <source>the lamp %1 is named twice</source>
        <translation>lampan %1 nämns två gånger</translation>
    </message>
    <message>
        <source>--layout original writes every state, so it cannot be used with --state</source>
        <translation>--layout original skriver alla lägen och kan därför inte användas med --state</translation>
    </message>
    <message>
        <source>Decode only the bake of this name, which may stand on the clock or off it.</source>
        <translation>Avkoda bara bakningen med detta namn, vare sig den har ett klockslag eller inte.</translation>
    </message>
    <message>
        <source>Add a lamp, as NAME=WEIGHT or NAME=RED,GREEN,BLUE. It may be repeated. Lamps are off unless they are named.</source>
        <translation>Lägg till en lampa, som NAMN=VIKT eller NAMN=RÖTT,GRÖNT,BLÅTT. Kan upprepas. Lampor som inte nämns är släckta.</translation>
    </message>
    <message>
        <source>--time and --state each choose what is decoded: give only one of them</source>
        <translation>både --time och --state väljer vad som avkodas: ange bara en av dem</translation>
    </message>
    <message>
        <source>Sun</source>
        <translation>Sol</translation>
    </message>
    <message>
        <source>Probes</source>
        <translation>Prober</translation>
    </message>
    <message>
        <source>States</source>
        <translation>Lägen</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Läge</translation>
    </message>
    <message>
        <source>Lamps</source>
        <translation>Lampor</translation>
    </message>
    <message>
        <source>Lamp</source>
        <translation>Lampa</translation>
    </message>
    <message>
        <source>Reach</source>
        <translation>Räckvidd</translation>
    </message>
    <message>
        <source>States and lamps</source>
        <translation>Lägen och lampor</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Ljus</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Namn</translation>
    </message>
    <message>
        <source>rounding the bakes to %1 lowers the worst frame to %2 and the worst patch to %3. If the light is very dim, bake it in larger units</source>
        <translation>avrundningen av bakningarna till %1 sänker den sämsta bildrutan till %2 och den sämsta rutan till %3. Om ljuset är mycket svagt, baka det med större värden</translation>
    </message>
    <message>
        <source>Drawn by the game</source>
        <translation>Ritas av spelet</translation>
    </message>
    <message>
        <source>Traced into the lightmap</source>
        <translation>Strålspåras in i ljuskartan</translation>
    </message>
    <message>
        <source>the sun cannot be traced without a sun.csv beside bakes that lack it</source>
        <translation>solen kan bara strålspåras med en sun.csv bredvid bakningar utan sol</translation>
    </message>
    <message>
        <source>the sun cannot be traced without the mesh: put it beside the bakes as scene.obj, or name it with --mesh</source>
        <translation>solen kan inte strålspåras utan meshen: lägg den bredvid bakningarna som scene.obj, eller ange den med --mesh</translation>
    </message>
    <message>
        <source>the manifest cannot hold this name, which has a control character or is not UTF-8: choose another</source>
        <translation>manifestet kan inte innehålla det här namnet, som har ett styrtecken eller inte är UTF-8: välj ett annat</translation>
    </message>
    <message>
        <source>cannot be written: a name in it is not valid UTF-8, so rename that file or folder</source>
        <translation>kan inte skrivas: ett namn i den är inte giltig UTF-8, så byt namn på den filen eller mappen</translation>
    </message>
    <message>
        <source>%1: these bakes have no shadow mask, and hold that of another: %2</source>
        <translation>%1: de här bakningarna har ingen skuggmask och behåller en annans: %2</translation>
    </message>
    <message>
        <source>the folder holds no lightmap frames in OpenEXR, Radiance, PFM, PNG, TGA, JPEG, WebP, KTX2 or DDS</source>
        <translation>mappen har inga bildrutor i OpenEXR, Radiance, PFM, PNG, TGA, JPEG, WebP, KTX2 eller DDS</translation>
    </message>
    <message>
        <source>times has &quot;%1&quot;, but must be auto, even, numbers, hhmm, hours, a .csv file or a list such as 06:00,12:30 or Day=12:00,Storm=state</source>
        <translation>times har ”%1”, men måste vara auto, even, numbers, hhmm, hours, en .csv-fil eller en lista som 06:00,12:30 eller Day=12:00,Storm=state</translation>
    </message>
    <message>
        <source>%1: these bakes name no time of their own, so they are states, off the clock; --times can give them one: %2</source>
        <translation>%1: de här bakningarna anger ingen egen tid och är därför tillstånd utanför klockan; --times kan ge dem en: %2</translation>
    </message>
    <message>
        <source>all its bakes are states: give one of them a time</source>
        <translation>alla bakningar är tillstånd: ge en av dem en tid</translation>
    </message>
    <message>
        <source>there are %1 lamps, but there may be at most %2</source>
        <translation>det finns %1 lampor, men det får vara högst %2</translation>
    </message>
    <message>
        <source>How the paths are built, such as {time}/lightmap_{system}.exr. It may have {time}, {frame}, {system}, {layer}, {lamp} and *.</source>
        <translation>Hur sökvägarna är byggda, som {time}/lightmap_{system}.exr. Det kan ha {time}, {frame}, {system}, {layer}, {lamp} och *.</translation>
    </message>
    <message>
        <source>auto, even, numbers (the frame numbers, gaps included), hhmm (names such as 0630), hours (names such as 6.5), a .csv file, or a list such as 06:00,12:30 or Dawn=06:00,Storm=state.</source>
        <translation>auto, even, numbers (bildrutenumren med luckor), hhmm (namn som 0630), hours (namn som 6.5), en .csv-fil eller en lista som 06:00,12:30 eller Dawn=06:00,Storm=state.</translation>
    </message>
    <message>
        <source>Allow differing charts</source>
        <translation>Tillåt olika UV-öar</translation>
    </message>
    <message>
        <source>Take the bakes even if their charts lie in different places. A game that has one set of UVs then shows the wrong light.</source>
        <translation>Ta bakningarna även om deras UV-öar ligger på olika ställen. Ett spel med en enda uppsättning UV visar då fel ljus.</translation>
    </message>
    <message>
        <source>%1: these links lead to folders that are listed already, and were passed over: %2</source>
        <translation>%1: de här länkarna leder till mappar som redan är listade och hoppades över: %2</translation>
    </message>
    <message>
        <source>pattern is &quot;%1&quot;, but may have only {time}, {frame}, {system}, {layer}, {lamp} and * beside plain text</source>
        <translation>pattern är ”%1”, men får utöver vanlig text bara ha {time}, {frame}, {system}, {layer}, {lamp} och *</translation>
    </message>
    <message>
        <source>pattern is &quot;%1&quot;, but a lamp is baked once: with {lamp}, it cannot have {time} or {frame}</source>
        <translation>pattern är ”%1”, men en lampa bakas en gång: med {lamp} får det inte ha {time} eller {frame}</translation>
    </message>
    <message>
        <source>the names of its states and lamps were not recorded: decode it without --layout</source>
        <translation>namnen på dess tillstånd och lampor sparades inte: avkoda den utan --layout</translation>
    </message>
    <message>
        <source>the bakes of the day have no such image</source>
        <translation>dygnets bakningar har ingen sådan bild</translation>
    </message>
    <message>
        <source>%1. A lamp is added texel by texel, so bake it at the same size</source>
        <translation>%1. En lampa läggs till texel för texel, så baka den i samma storlek</translation>
    </message>
    <message>
        <source>%1. All layers need the lightmap&apos;s size: bake it so, or leave it out with --table</source>
        <translation>%1. Alla lager måste ha ljuskartans storlek: baka det så, eller utelämna det med --table</translation>
    </message>
    <message>
        <source>its charts lie in other places than those of %1: the coverage differs in %2% of the texels, so a game would show another surface&apos;s light. Bake both with the same UVs, or tell different atlases apart with --pattern. --any-coverage takes them as they are</source>
        <translation>dess UV-öar ligger på andra ställen än i %1: täckningen skiljer sig i %2% av texlarna, så ett spel skulle visa en annan ytas ljus. Baka båda med samma UV, eller skilj olika atlaser åt med --pattern. --any-coverage tar dem som de är</translation>
    </message>
    <message>
        <source>its coverage differs from that of %1 in %2% of the texels: see that both were baked with the same UVs</source>
        <translation>dess täckning skiljer sig från den i %1 i %2% av texlarna: kontrollera att båda bakades med samma UV</translation>
    </message>
    <message>
        <source>its edges lie in other places than those of %1: see that both were baked with the same UVs</source>
        <translation>dess kanter ligger på andra ställen än i %1: kontrollera att båda bakades med samma UV</translation>
    </message>
    <message>
        <source>another stage of a bake whose stage %1 is used</source>
        <translation>ett annat steg av en bakning vars steg %1 används</translation>
    </message>
    <message>
        <source>it has %1 probes of %2 coefficients, but %3 has %4 of %5</source>
        <translation>den har %1 prober med %2 koefficienter, men %3 har %4 med %5</translation>
    </message>
    <message>
        <source>much of it is negative: --signed keeps that, and --slices 4 with --slices-are directional reads stacked spherical harmonics</source>
        <translation>mycket av den är negativt: --signed behåller det, och --slices 4 med --slices-are directional läser staplade klotytefunktioner</translation>
    </message>
    <message>
        <source>%1 has the same name, but another picture: remove the stale one, or choose with --pattern or --table</source>
        <translation>%1 har samma namn men en annan bild: ta bort den inaktuella, eller välj med --pattern eller --table</translation>
    </message>
    <message>
        <source>%1 is used in its place</source>
        <translation>%1 används i stället</translation>
    </message>
    <message>
        <source>line %1 may have only one of a time, a state and a lamp</source>
        <translation>rad %1 får bara ha ett av tid, tillstånd och lampa</translation>
    </message>
    <message>
        <source>line %1 has the name &quot;%2&quot;, which cannot name a folder</source>
        <translation>rad %1 har namnet ”%2”, som inte kan namnge en mapp</translation>
    </message>
    <message>
        <source>line %1 has no time: write one such as 06:30, or a name in the column state or lamp</source>
        <translation>rad %1 har ingen tid: skriv en som 06:30, eller ett namn i kolumnen state eller lamp</translation>
    </message>
    <message>
        <source>it is read as %1, but its alpha looks like a factor: if so, use --colour rgbm, unity-rgbm, rgbd or logluv</source>
        <translation>den läses som %1, men dess alfa ser ut som en faktor: använd i så fall --colour rgbm, unity-rgbm, rgbd eller logluv</translation>
    </message>
    <message>
        <source>this is an animation: save each frame as an image of its own</source>
        <translation>det här är en animation: spara varje bildruta som en egen bild</translation>
    </message>
    <message>
        <source>this is a Git LFS pointer, not a mesh: run git lfs pull</source>
        <translation>det här är en Git LFS-pekare, inte en mesh: kör git lfs pull</translation>
    </message>
    <message>
        <source>this is not an FBX file</source>
        <translation>det här är ingen FBX-fil</translation>
    </message>
    <message>
        <source>a mesh must be an .obj, .gltf, .glb or .fbx file</source>
        <translation>en mesh måste vara en .obj-, .gltf-, .glb- eller .fbx-fil</translation>
    </message>
    <message>
        <source>it must be a list of entries such as %1</source>
        <translation>den måste vara en lista med poster som %1</translation>
    </message>
    <message>
        <source>another program wrote or changed this file, or it is an original, and it would be overwritten: choose another folder, or move the file</source>
        <translation>ett annat program har skrivit eller ändrat filen, eller så är den ett original, och den skulle skrivas över: välj en annan mapp eller flytta filen</translation>
    </message>
    <message>
        <source>line %1 has &quot;%2&quot; in the column %3, and other numbers have another decimal mark: write it with theirs, and without a mark for thousands</source>
        <translation>rad %1 har ”%2” i kolumnen %3, och andra tal har ett annat decimaltecken: skriv det med deras, och utan tusentalsavgränsare</translation>
    </message>
    <message>
        <source>there are %1 probes, but there must be from 1 to %2</source>
        <translation>det finns %1 prober, men det måste vara från 1 till %2</translation>
    </message>
    <message>
        <source>a row of %1 numbers can be in two orders, and these look like all reds, then greens, then blues. To be sure, save them in the shape (frames, probes, %2, 3)</source>
        <translation>en rad med %1 tal kan ha två ordningar, och de här ser ut som först alla röda, sedan gröna, sedan blå. Spara dem för säkerhets skull i formen (bildrutor, prober, %2, 3)</translation>
    </message>
    <message>
        <source>a row of %1 numbers can be in two orders, and these look like a colour for each coefficient. To be sure, save them in the shape (frames, probes, %2, 3)</source>
        <translation>en rad med %1 tal kan ha två ordningar, och de här ser ut som en färg per koefficient. Spara dem för säkerhets skull i formen (bildrutor, prober, %2, 3)</translation>
    </message>
    <message>
        <source>the time in line %1 is not from 00:00 to 24:00</source>
        <translation>tiden på rad %1 ligger inte mellan 00:00 och 24:00</translation>
    </message>
    <message>
        <source>the column %1 is missing: the sun needs time, x, y, z, r, g and b</source>
        <translation>kolumnen %1 saknas: solen behöver time, x, y, z, r, g och b</translation>
    </message>
    <message>
        <source>line %1 has %2 in the column %3, which must be from %4 to %5</source>
        <translation>rad %1 har %2 i kolumnen %3, som måste vara från %4 till %5</translation>
    </message>
    <message>
        <source>in line %1 the sun shines, but has no direction</source>
        <translation>på rad %1 lyser solen, men saknar riktning</translation>
    </message>
    <message>
        <source>the sun shines from below, as at %1: x, y and z must point towards it, with y up as in the mesh, and its colour must be 0 at night</source>
        <translation>solen lyser underifrån, till exempel %1: x, y och z måste peka mot den, med y uppåt som i meshen, och dess färg måste vara 0 på natten</translation>
    </message>
    <message>
        <source>line %1 gives the time %2 a second time</source>
        <translation>rad %1 anger tiden %2 en gång till</translation>
    </message>
    <message>
        <source>the table has no rows</source>
        <translation>tabellen har inga rader</translation>
    </message>
    <message>
        <source>there are %1 probes, but there may be at most %2</source>
        <translation>det finns %1 prober, men högst %2 är tillåtna</translation>
    </message>
    <message>
        <source>%1 has the layer %2, which the other bakes lack</source>
        <translation>%1 har lagret %2, som de andra bakningarna saknar</translation>
    </message>
    <message>
        <source>%1 has %2 probes of %3 coefficients, but the other bakes have %4 of %5</source>
        <translation>%1 har %2 prober med %3 koefficienter, men de andra bakningarna har %4 med %5</translation>
    </message>
    <message>
        <source>%1 has the size %2×%3, but the other bakes have %4×%5</source>
        <translation>%1 har storleken %2×%3, men de andra bakningarna har %4×%5</translation>
    </message>
    <message>
        <source>%1 is %2, but the other bakes are %3</source>
        <translation>%1 är %2, men de andra bakningarna är %3</translation>
    </message>
    <message>
        <source>%1 does not have all the layers of the other bakes</source>
        <translation>%1 har inte alla de andra bakningarnas lager</translation>
    </message>
    <message>
        <source>the file has the state or lamp %1, which the original lacks</source>
        <translation>filen har läget eller lampan %1, som originalet saknar</translation>
    </message>
    <message>
        <source>the original has the state or lamp %1, which the file lacks or has in another place</source>
        <translation>originalet har läget eller lampan %1, som filen saknar eller har på en annan plats</translation>
    </message>
    <message>
        <source>%1% of its triangles have UVs outside the atlas</source>
        <translation>%1 % av dess trianglar har UV utanför atlasen</translation>
    </message>
    <message>
        <source>none of its triangles lies in the atlas</source>
        <translation>ingen av dess trianglar ligger i atlasen</translation>
    </message>
    <message>
        <source>its UVs overlap</source>
        <translation>dess UV överlappar</translation>
    </message>
    <message>
        <source>%1% of the baked texels lie on none of its triangles</source>
        <translation>%1 % av de bakade texlarna ligger inte på någon av dess trianglar</translation>
    </message>
    <message>
        <source>%1% of its surface lies on texels that were not baked</source>
        <translation>%1 % av dess yta ligger på texlar som inte bakades</translation>
    </message>
    <message>
        <source>the mesh does not fit the atlas: %1. Export it with the UVs that were baked</source>
        <translation>meshen passar inte atlasen: %1. Exportera den med de UV som bakades</translation>
    </message>
    <message>
        <source>the mesh is too large to trace</source>
        <translation>meshen är för stor för att strålspåras</translation>
    </message>
    <message>
        <source>the sun cannot be traced into the layer %1: keep it live</source>
        <translation>solen kan inte strålspåras in i lagret %1: låt spelet rita den</translation>
    </message>
    <message>
        <source>the lightmap UVs of %1 and %2 overlap, so they show the same light. If each object has a rectangle in the atlas, give those in uv-transforms.json or by MOZ_lightmap</source>
        <translation>ljuskartans UV för %1 och %2 överlappar, så de visar samma ljus. Om varje objekt har en rektangel i atlasen, ange dem i uv-transforms.json eller med MOZ_lightmap</translation>
    </message>
    <message>
        <source>only lightmaps can be compared without their original</source>
        <translation>bara ljuskartor kan jämföras utan sitt original</translation>
    </message>
    <message>
        <source>Change in size</source>
        <translation>Storleksändring</translation>
    </message>
    <message>
        <source>the earlier build had the layer %1, which this one lacks</source>
        <translation>det tidigare bygget hade lagret %1, som detta saknar</translation>
    </message>
    <message>
        <source>it holds another kind of data than %1</source>
        <translation>den innehåller en annan sorts data än %1</translation>
    </message>
    <message>
        <source>Earlier SNR</source>
        <translation>Tidigare SNR</translation>
    </message>
    <message>
        <source>Earlier size</source>
        <translation>Tidigare storlek</translation>
    </message>
    <message>
        <source>Changed settings</source>
        <translation>Ändrade inställningar</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Inställning</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Tidigare</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Nu</translation>
    </message>
    <message>
        <source>It is as large as the earlier build.</source>
        <translation>Storleken är densamma som i det tidigare bygget.</translation>
    </message>
    <message>
        <source>It is %1 (%2%) larger than the earlier build.</source>
        <translation>Det är %1 (%2 %) större än det tidigare bygget.</translation>
    </message>
    <message>
        <source>It is %1 (%2%) smaller than the earlier build.</source>
        <translation>Det är %1 (%2 %) mindre än det tidigare bygget.</translation>
    </message>
    <message>
        <source>No place got visibly worse.</source>
        <translation>Inget ställe blev synbart sämre.</translation>
    </message>
    <message>
        <source>Some places got visibly worse.</source>
        <translation>Några ställen blev synbart sämre.</translation>
    </message>
    <message>
        <source>Visibility</source>
        <translation>Synlighet</translation>
    </message>
    <message>
        <source>%1 at %2, texel (%3, %4): %5, visibility %6</source>
        <translation>%1 kl. %2, texel (%3, %4): %5, synlighet %6</translation>
    </message>
    <message>
        <source>%1, up from %2</source>
        <translation>%1, tidigare %2</translation>
    </message>
    <message>
        <source>Earlier build</source>
        <translation>Tidigare bygge</translation>
    </message>
    <message>
        <source>Error, from 0 (black) to %1%</source>
        <translation>Fel, från 0 (svart) till %1 %</translation>
    </message>
    <message>
        <source>Visibility, from 0 (black) to %1×</source>
        <translation>Synlighet, från 0 (svart) till %1×</translation>
    </message>
    <message>
        <source>Most visible flaw</source>
        <translation>Synligaste fel</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Anmärkning</translation>
    </message>
    <message>
        <source>Earlier worst patch</source>
        <translation>Tidigare sämsta ruta</translation>
    </message>
    <message>
        <source>Earlier worst frame</source>
        <translation>Tidigare sämsta bildruta</translation>
    </message>
    <message>
        <source>Earlier most visible flaw</source>
        <translation>Tidigare synligaste fel</translation>
    </message>
    <message>
        <source>What got worse</source>
        <translation>Vad som blev sämre</translation>
    </message>
    <message>
        <source>Earlier visibility</source>
        <translation>Tidigare synlighet</translation>
    </message>
    <message>
        <source>Earlier local SNR</source>
        <translation>Tidigare lokalt SNR</translation>
    </message>
    <message>
        <source>it holds several .lmc files: name one of them</source>
        <translation>den innehåller flera .lmc-filer: ange en av dem</translation>
    </message>
    <message>
        <source>it is compressed already, and errors would add up: start from its bakes</source>
        <translation>den är redan komprimerad, och felen skulle läggas ihop: utgå från dess bakningar</translation>
    </message>
    <message>
        <source>%1 does not fit the original, so only the sizes are compared: %2</source>
        <translation>%1 passar inte originalet, så bara storlekarna jämförs: %2</translation>
    </message>
    <message>
        <source>%1 is only in the earlier build</source>
        <translation>%1 finns bara i det tidigare bygget</translation>
    </message>
    <message>
        <source>the earlier build lacks %1</source>
        <translation>det tidigare bygget saknar %1</translation>
    </message>
    <message>
        <source>Between bakes</source>
        <translation>Mellan bakningarna</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Från</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Till</translation>
    </message>
    <message>
        <source>Estimated SNR</source>
        <translation>Uppskattat SNR</translation>
    </message>
    <message>
        <source>Halfway between bakes, estimated, up to %1</source>
        <translation>Mitt emellan bakningarna, uppskattat, upp till %1</translation>
    </message>
    <message>
        <source>worst texel and patch</source>
        <translation>sämsta texel och ruta</translation>
    </message>
    <message>
        <source>worst texel</source>
        <translation>sämsta texel</translation>
    </message>
    <message>
        <source>worst patch</source>
        <translation>sämsta ruta</translation>
    </message>
    <message>
        <source>importance is &quot;%1&quot;, but must be x,y,width,height in texels and a level from -2 to 2, with semicolons between regions</source>
        <translation>importance är ”%1”, men måste vara x,y,bredd,höjd i texlar och en nivå från -2 till 2, med semikolon mellan områdena</translation>
    </message>
    <message>
        <source>Space (τs)</source>
        <translation>Rum (τs)</translation>
    </message>
    <message>
        <source>Time (τt)</source>
        <translation>Tid (τt)</translation>
    </message>
    <message>
        <source>The error that a patch of 16×16 texels may have in a keyframe, against its own light. Higher gives a smaller file, larger leaves and softer light. Shadows keep their timing.</source>
        <translation>Det fel som en ruta på 16×16 texlar får ha i en nyckelbild, mätt mot sitt eget ljus. Högre ger en mindre fil, större löv och mjukare ljus. Skuggorna behåller sina tider.</translation>
    </message>
    <message>
        <source>The error that blending between keyframes may add to a patch. Higher gives a smaller file and fewer keyframes, and smears the day. Keyframes stay sharp.</source>
        <translation>Det fel som blandningen mellan nyckelbilder får lägga till i en ruta. Högre ger en mindre fil och färre nyckelbilder, och smetar ut dygnet. Nyckelbilderna förblir skarpa.</translation>
    </message>
    <message>
        <source>Saving that a cut needs</source>
        <translation>Besparing som ett snitt kräver</translation>
    </message>
    <message>
        <source>Blending noise</source>
        <translation>Blandningsbrus</translation>
    </message>
    <message>
        <source>Frame SNR</source>
        <translation>Bildrutans SNR</translation>
    </message>
    <message>
        <source>The SNR that the store holds in every frame. Higher keeps bright light true, and makes a larger file.</source>
        <translation>Den SNR som hålls i varje bildruta. Högre håller starkt ljus troget och ger en större fil.</translation>
    </message>
    <message>
        <source>The most that the file may take. The thresholds and limits that are not set move together to fill it.</source>
        <translation>Så stor får filen högst bli. De trösklar och gränser som inte är satta flyttas tillsammans tills den är fylld.</translation>
    </message>
    <message>
        <source>Importance</source>
        <translation>Vikt</translation>
    </message>
    <message>
        <source>Rectangles whose error is halved for each level up and doubled for each level down: x,y,width,height and a level from -2 to 2 for each, joined by semicolons.</source>
        <translation>Rektanglar vars fel halveras för varje nivå uppåt och fördubblas för varje nivå nedåt: x,y,bredd,höjd och en nivå från -2 till 2 för var och en, med semikolon emellan.</translation>
    </message>
    <message>
        <source>Worst probe</source>
        <translation>Sämsta prob</translation>
    </message>
    <message>
        <source>For bakes with a sun.csv. live stores the sun&apos;s track, and the game draws its light and shadows. traced adds them to the lightmap every six minutes, which needs the mesh and two to three times the bytes, but no shadow map.</source>
        <translation>För bakningar med en sun.csv. live lagrar solens bana, och spelet ritar dess ljus och skuggor. traced lägger till dem i ljuskartan var sjätte minut, vilket kräver meshen och två till tre gånger så många byte, men ingen skuggkarta.</translation>
    </message>
    <message>
        <source>%1 has only %2 of local SNR around texel (%3, %4) at %5, which a player will see: lower Space or Time, or raise the local SNR</source>
        <translation>%1 har bara %2 lokal SNR kring texel (%3, %4) klockan %5, vilket en spelare ser: sänk Rum eller Tid, eller höj lokal SNR</translation>
    </message>
    <message>
        <source>Keep under</source>
        <translation>Högst</translation>
    </message>
    <message>
        <source>A pair of thresholds with its limits. Every frame and every patch reach 35 and 20 dB at Small, 40 and 26 at Balanced, the default, and 50 and 34 at High.</source>
        <translation>Ett par trösklar med sina gränser. Varje bildruta och varje ruta når 35 och 20 dB med Liten, 40 och 26 med Balanserad, som är förvald, och 50 och 34 med Hög.</translation>
    </message>
    <message>
        <source>Small</source>
        <translation>Liten</translation>
    </message>
    <message>
        <source>Balanced</source>
        <translation>Balanserad</translation>
    </message>
    <message>
        <source>High</source>
        <translation>Hög</translation>
    </message>
    <message>
        <source>No patch is more than %1% off. Worst spots shows what a player would see.</source>
        <translation>Ingen ruta avviker mer än %1 %. ”Sämsta ställen” visar vad en spelare skulle se.</translation>
    </message>
    <message>
        <source>%1 can be written only as %2 or KTX2: add --format %3 or --format ktx2</source>
        <translation>%1 kan bara skrivas som %2 eller KTX2: lägg till --format %3 eller --format ktx2</translation>
    </message>
    <message>
        <source>Write the blocks that the runtime gives to a game: bc6h for BC6H and BC7 in DDS or KTX2, or astc for ASTC in KTX2 or .astc files.</source>
        <translation>Skriv de block som ett spel får av körtidsbiblioteket: bc6h för BC6H och BC7 i DDS eller KTX2, eller astc för ASTC i KTX2- eller .astc-filer.</translation>
    </message>
    <message>
        <source>ASTC cannot be decoded: %1</source>
        <translation>ASTC kan inte avkodas: %1</translation>
    </message>
    <message>
        <source>the ASTC block at x %1, y %2 is damaged</source>
        <translation>ASTC-blocket vid x %1, y %2 är skadat</translation>
    </message>
    <message>
        <source>%1 can be written as %2 or .ktx2</source>
        <translation>%1 kan skrivas som %2 eller .ktx2</translation>
    </message>
    <message>
        <source>this is not an OpenEXR, Radiance, PFM, PNG, TGA, JPEG, WebP, KTX2, DDS or ASTC image</source>
        <translation>detta är ingen OpenEXR-, Radiance-, PFM-, PNG-, TGA-, JPEG-, WebP-, KTX2-, DDS- eller ASTC-bild</translation>
    </message>
    <message>
        <source>images can be written as .exr, .hdr, .pfm, .png, .tga, .jpg, .webp, .ktx2, .dds or .astc</source>
        <translation>bilder kan skrivas som .exr, .hdr, .pfm, .png, .tga, .jpg, .webp, .ktx2, .dds eller .astc</translation>
    </message>
    <message>
        <source>%1 is for lightmaps only</source>
        <translation>%1 gäller bara ljuskartor</translation>
    </message>
    <message>
        <source>it holds no .lmc file</source>
        <translation>den innehåller ingen .lmc-fil</translation>
    </message>
    <message>
        <source>Video memory, one texture</source>
        <translation>Grafikminne, en textur</translation>
    </message>
    <message>
        <source>Video memory, stream</source>
        <translation>Grafikminne, ström</translation>
    </message>
    <message>
        <source>Memory, stream</source>
        <translation>Minne, ström</translation>
    </message>
    <message>
        <source>Texture formats</source>
        <translation>Texturformat</translation>
    </message>
    <message>
        <source>One texture</source>
        <translation>En textur</translation>
    </message>
    <message>
        <source>Stream</source>
        <translation>Ström</translation>
    </message>
    <message>
        <source>Stream and blend target</source>
        <translation>Ström och blandningsmål</translation>
    </message>
    <message>
        <source>Player</source>
        <translation>Spelare</translation>
    </message>
    <message>
        <source>Plain bakes</source>
        <translation>Vanliga bakningar</translation>
    </message>
    <message>
        <source>Ways of playing, as %1</source>
        <translation>Sätt att spela upp, som %1</translation>
    </message>
    <message>
        <source>Way</source>
        <translation>Sätt</translation>
    </message>
    <message>
        <source>With mipmaps</source>
        <translation>Med mipmappar</translation>
    </message>
    <message>
        <source>Full cache</source>
        <translation>Full cache</translation>
    </message>
    <message>
        <source>plain %1 bakes would take less memory in all: %2, against %3 of video memory and %4 of memory for one texture</source>
        <translation>vanliga %1-bakningar skulle ta mindre minne totalt: %2, mot %3 grafikminne och %4 minne för en textur</translation>
    </message>
    <message>
        <source>a stream takes %1 of video memory, and %2 with a blend target, where plain %3 bakes would take %4: play it as one texture</source>
        <translation>en ström tar %1 grafikminne, och %2 med blandningsmål, medan vanliga %3-bakningar skulle ta %4: spela upp den som en textur</translation>
    </message>
    <message>
        <source>Original as %1</source>
        <translation>Original som %1</translation>
    </message>
    <message>
        <source>Original&apos;s local SNR</source>
        <translation>Originalets lokala SNR</translation>
    </message>
    <message>
        <source>Original&apos;s worst patch</source>
        <translation>Originalets sämsta ruta</translation>
    </message>
    <message>
        <source>Measured as</source>
        <translation>Mätt som</translation>
    </message>
    <message>
        <source>Lowest 1% of patches</source>
        <translation>Sämsta 1% av rutorna</translation>
    </message>
    <message>
        <source>%1 as %2 has only %3 of local SNR around texel (%4, %5) at %6. The original has %7 there in that format, so it takes a larger format to mend it</source>
        <translation>%1 har som %2 bara %3 lokal SNR kring texel (%4, %5) klockan %6. Originalet har %7 där i det formatet, så bara ett större format hjälper</translation>
    </message>
    <message>
        <source>Patches under the gate</source>
        <translation>Rutor under gränsen</translation>
    </message>
    <message>
        <source>Passed: %1 of the patches are under %2 dB, and %3% may be.</source>
        <translation>Godkänd: %1 av rutorna ligger under %2 dB, och %3% får göra det.</translation>
    </message>
    <message>
        <source>Failed: %1 of the patches are under %2 dB, and %3% may be.</source>
        <translation>Underkänd: %1 av rutorna ligger under %2 dB, och %3% får göra det.</translation>
    </message>
    <message>
        <source>%1 is %2, but must be a percentage from 0 to 100</source>
        <translation>%1 är %2, men måste vara en procentsats från 0 till 100</translation>
    </message>
    <message>
        <source>%1 is the share of patches that may miss min-local-snr, so it needs that gate</source>
        <translation>%1 är andelen rutor som får missa min-local-snr, och kräver därför den gränsen</translation>
    </message>
    <message>
        <source>original: %1</source>
        <translation>original: %1</translation>
    </message>
    <message>
        <source>Presets and limits hold before a format adds its error.</source>
        <translation>Förval och gränser gäller innan ett format lägger till sitt fel.</translation>
    </message>
</context>
<context>
    <name>lmc::studio::AnalysisPage</name>
    <message>
        <source>Never lit (%)</source>
        <translation>Aldrig belyst (%)</translation>
    </message>
    <message>
        <source>It takes the original to measure this.</source>
        <translation>Det krävs ett original för att mäta det här.</translation>
    </message>
    <message>
        <source>A leaf&apos;s change</source>
        <translation>Ett lövs ändring</translation>
    </message>
    <message>
        <source>Click a leaf in any view.</source>
        <translation>Klicka på ett löv i någon vy.</translation>
    </message>
    <message>
        <source>by row</source>
        <translation>per rad</translation>
    </message>
    <message>
        <source>by column</source>
        <translation>per kolumn</translation>
    </message>
    <message>
        <source>summed over rows</source>
        <translation>summerat över rader</translation>
    </message>
    <message>
        <source>summed since the last keyframe</source>
        <translation>summerat sedan senaste nyckelrutan</translation>
    </message>
    <message>
        <source>what blending adds to the worst patch (%)</source>
        <translation>vad blandningen lägger till i den sämsta rutan (%)</translation>
    </message>
</context>
<context>
    <name>lmc::studio::BakesDialog</name>
    <message>
        <source>Bakes</source>
        <translation>Bakningar</translation>
    </message>
    <message>
        <source>Drag each bake to its hour. Up and Down choose a bake, and Left and Right move it.</source>
        <translation>Dra varje bakning till sin timme. Upp och Ned väljer en bakning, Vänster och Höger flyttar den.</translation>
    </message>
    <message>
        <source>What was assumed or left out. File &gt; Input Options takes a pattern or a table that overrules it.</source>
        <translation>Vad som antogs eller utelämnades. I Arkiv-menyns indataalternativ kan ett mönster eller en tabell ersätta det.</translation>
    </message>
    <message>
        <source>The chosen bake&apos;s time of day.</source>
        <translation>Den valda bakningens tid på dygnet.</translation>
    </message>
    <message>
        <source>Two bakes stand at %1.</source>
        <translation>Två bakningar står på %1.</translation>
    </message>
    <message>
        <source>Listing the bakes</source>
        <translation>Listar bakningarna</translation>
    </message>
    <message>
        <source>State, off the clock</source>
        <translation>Tillstånd, utan klockslag</translation>
    </message>
    <message>
        <source>A state is no time of day. The game fades to it by its name.</source>
        <translation>Ett tillstånd är ingen tid på dygnet. Spelet tonar till det med dess namn.</translation>
    </message>
    <message>
        <source>One bake must stay on the clock.</source>
        <translation>En bakning måste behålla ett klockslag.</translation>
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
        <translation>Ljusets vinkel från normalen, och runt den.</translation>
    </message>
    <message>
        <source>The view&apos;s angle from the normal, and around it.</source>
        <translation>Vyns vinkel från normalen, och runt den.</translation>
    </message>
    <message>
        <source>MSSIM</source>
        <translation>MSSIM</translation>
    </message>
    <message>
        <source>Slices</source>
        <translation>Snitt</translation>
    </message>
    <message>
        <source>A tile of light directions for each view. Click the material or an image to choose the texel.</source>
        <translation>En ruta med ljusriktningar för varje vy. Klicka på materialet eller en bild för att välja texel.</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Hold Ctrl and drag to move the one light.</source>
        <translation>Håll ned Ctrl och dra för att flytta det enda ljuset.</translation>
    </message>
    <message>
        <source>One light (Ctrl+drag)</source>
        <translation>Ett ljus (Ctrl+dra)</translation>
    </message>
    <message>
        <source>Evening sky</source>
        <translation>Kvällshimmel</translation>
    </message>
    <message>
        <source>Environment map…</source>
        <translation>Omgivningskarta…</translation>
    </message>
    <message>
        <source>Choose a Latitude-Longitude Map</source>
        <translation>Välj en latitud-longitud-karta</translation>
    </message>
    <message>
        <source>Reading the environment map</source>
        <translation>Läser omgivningskartan</translation>
    </message>
    <message>
        <source>Light %1°/%2°</source>
        <translation>Ljus %1°/%2°</translation>
    </message>
    <message>
        <source>View %1°/%2°</source>
        <translation>Vy %1°/%2°</translation>
    </message>
    <message>
        <source>MSSIM by the angle from the normal (°)</source>
        <translation>MSSIM efter vinkel från normalen (°)</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Ljus</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Vy</translation>
    </message>
    <message>
        <source>It takes the original to measure this.</source>
        <translation>Det krävs ett original för att mäta det här.</translation>
    </message>
    <message>
        <source>Slices of texel (%1, %2)</source>
        <translation>Snitt för texel (%1, %2)</translation>
    </message>
    <message>
        <source>Original, 1 texel in %1</source>
        <translation>Original, 1 texel av %1</translation>
    </message>
    <message>
        <source>Lighting</source>
        <translation>Belysning</translation>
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
        <translation>Skuggning</translation>
    </message>
    <message>
        <source>Darken what faces away, to show the shape. Off, the colours are as they are stored.</source>
        <translation>Mörka det som vetter bort, för att visa formen. Avstängt är färgerna som de lagras.</translation>
    </message>
    <message>
        <source>PSNR (dB) by ratio</source>
        <translation>PSNR (dB) efter kvot</translation>
    </message>
    <message>
        <source>Plotting size against quality</source>
        <translation>Ritar storlek mot kvalitet</translation>
    </message>
    <message>
        <source>Mesh colors</source>
        <translation>Meshfärger</translation>
    </message>
    <message>
        <source>It takes the original to measure this.</source>
        <translation>Det krävs ett original för att mäta det här.</translation>
    </message>
</context>
<context>
    <name>lmc::studio::CompressionPanel</name>
    <message>
        <source>Tune from These Settings</source>
        <translation>Justera från dessa inställningar</translation>
    </message>
    <message>
        <source>Leave the opened file, and compress the original again with the sliders.</source>
        <translation>Lämna den öppnade filen och komprimera originalet igen med reglagen.</translation>
    </message>
    <message>
        <source>Write the file that the decoded picture shows.</source>
        <translation>Skriv den fil som den avkodade bilden visar.</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>Fler inställningar</translation>
    </message>
    <message>
        <source>Settings that most work does not need.</source>
        <translation>Inställningar som sällan behövs.</translation>
    </message>
    <message>
        <source>What automatic tuning aims at.</source>
        <translation>Vad den automatiska justeringen siktar på.</translation>
    </message>
    <message>
        <source>Tune</source>
        <translation>Justera</translation>
    </message>
    <message>
        <source>Search for the best settings for this target, and move the sliders there. It takes several times as long as a slider does.</source>
        <translation>Sök de bästa inställningarna för det här målet och flytta reglagen dit. Det tar flera gånger så lång tid som ett reglage.</translation>
    </message>
    <message>
        <source>Automatic tuning</source>
        <translation>Automatisk justering</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>Beräknar…</translation>
    </message>
    <message>
        <source>Cancelled: these figures are old</source>
        <translation>Avbrutet: siffrorna är gamla</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultat</translation>
    </message>
    <message>
        <source>Computing… about %1</source>
        <translation>Beräknar … ungefär %1</translation>
    </message>
    <message>
        <source>Export This Atlas…</source>
        <translation>Exportera denna atlas…</translation>
    </message>
    <message>
        <source>Result for this atlas</source>
        <translation>Resultat för denna atlas</translation>
    </message>
    <message>
        <source>The target cannot be met: %1</source>
        <translation>Målet kan inte nås: %1</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>%1, as %2</source>
        <translation>%1, som %2</translation>
    </message>
    <message>
        <source>The original in the same format, which the game would otherwise ship.</source>
        <translation>Originalet i samma format, som spelet annars skulle levereras med.</translation>
    </message>
</context>
<context>
    <name>lmc::studio::Dialogs</name>
    <message>
        <source>Input Options</source>
        <translation>Indataalternativ</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Tangenter</translation>
    </message>
    <message>
        <source>Compresses a day of baked lightmaps into one file that a game plays back on the GPU.</source>
        <translation>Komprimerar ett dygn av bakade ljuskartor till en fil som ett spel spelar upp på grafikkortet.</translation>
    </message>
    <message>
        <source>About LMC Studio</source>
        <translation>Om LMC Studio</translation>
    </message>
    <message>
        <source>Scroll to zoom and click to select. Drag to pan a picture or to orbit in 3D, where the middle button pans. On a mesh, hold the right button to look around, and fly with W, A, S, D, Q and E: Shift hurries, and the wheel sets the speed.</source>
        <translation>Rulla för att zooma och klicka för att välja. Dra för att flytta en bild eller kretsa i 3D, där mittknappen flyttar. På en mesh håller du höger knapp för att se dig omkring och flyger med W, A, S, D, Q och E: Skift skyndar på, och hjulet ställer in farten.</translation>
    </message>
</context>
<context>
    <name>lmc::studio::Document</name>
    <message>
        <source>Compressing</source>
        <translation>Komprimerar</translation>
    </message>
    <message>
        <source>Measuring</source>
        <translation>Mäter</translation>
    </message>
    <message>
        <source>Estimating</source>
        <translation>Uppskattar</translation>
    </message>
    <message>
        <source>Compressing what is in view</source>
        <translation>Komprimerar det som syns</translation>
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
        <translation>Pixelindex</translation>
    </message>
    <message>
        <source>From the darkest modifier to the brightest</source>
        <translation>Från den mörkaste modifieraren till den ljusaste</translation>
    </message>
    <message>
        <source>Bits a block</source>
        <translation>Bitar per block</translation>
    </message>
    <message>
        <source>From 0 bits in black to 64 in pale yellow</source>
        <translation>Från 0 bitar i svart till 64 i blekgult</translation>
    </message>
    <message>
        <source>Block (%1, %2) takes %L3 bits</source>
        <translation>Block (%1, %2) tar %L3 bitar</translation>
    </message>
    <message>
        <source>Sizes</source>
        <translation>Storlekar</translation>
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
        <translation>Interpolera</translation>
    </message>
    <message>
        <source>Blend between points and between directions. It takes sixteen times the work.</source>
        <translation>Tona mellan punkter och mellan riktningar. Det kräver sexton gånger så mycket arbete.</translation>
    </message>
    <message>
        <source>Clusters</source>
        <translation>Kluster</translation>
    </message>
    <message>
        <source>Points of one colour share a basis</source>
        <translation>Punkter med samma färg delar en bas</translation>
    </message>
    <message>
        <source>Hemisphere</source>
        <translation>Halvklot</translation>
    </message>
    <message>
        <source>Click the object or the cluster map to choose the point.</source>
        <translation>Klicka på objektet eller klusterkartan för att välja punkt.</translation>
    </message>
    <message>
        <source>Hemisphere of point (%1, %2)</source>
        <translation>Halvklot för punkt (%1, %2)</translation>
    </message>
</context>
<context>
    <name>lmc::studio::FlawTable</name>
    <message>
        <source>Click a row to go there. A visibility of 1× is about what a player just notices.</source>
        <translation>Klicka på en rad för att gå dit. Synligheten 1× är ungefär vad en spelare nätt och jämnt märker.</translation>
    </message>
    <message>
        <source>Visibility</source>
        <translation>Synlighet</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Slag</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tid</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Lager</translation>
    </message>
    <message>
        <source>Local SNR</source>
        <translation>Lokal SNR</translation>
    </message>
    <message>
        <source>Texel error</source>
        <translation>Texelfel</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Anmärkning</translation>
    </message>
    <message>
        <source>up from %1, with %2 B</source>
        <translation>tidigare %1, med %2 B</translation>
    </message>
    <message>
        <source>Original&apos;s</source>
        <translation>Originalets</translation>
    </message>
</context>
<context>
    <name>lmc::studio::GameCostPage</name>
    <message>
        <source>Whole level</source>
        <translation>Hela banan</translation>
    </message>
    <message>
        <source>Click a format to see and measure it. The time is for one core of this computer to decode one time of day without a cache, which a game spreads over many frames.</source>
        <translation>Klicka på ett format för att se och mäta det. Tiden är vad en kärna i den här datorn behöver för att avkoda en tidpunkt utan cache, vilket ett spel fördelar över många bildrutor.</translation>
    </message>
    <message>
        <source>One texture suits stock materials and a slow clock. A stream suits a fast clock, and needs a blend target unless the surfaces&apos; shader blends. All layers, states and lamps are counted. The cache is optional, and makes decoding faster.</source>
        <translation>En textur passar standardmaterial och en långsam klocka. En ström passar en snabb klocka, och behöver ett blandningsmål om inte ytornas shader blandar. Alla lager, tillstånd och lampor är medräknade. Cachen är valfri och gör avkodningen snabbare.</translation>
    </message>
    <message>
        <source>Give the costs of all atlases together, once all are compressed.</source>
        <translation>Visa kostnaden för alla atlaser tillsammans, när alla är komprimerade.</translation>
    </message>
    <message>
        <source>Measuring the level&apos;s costs</source>
        <translation>Mäter banans kostnader</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>One texture</source>
        <translation>En textur</translation>
    </message>
    <message>
        <source>Decoding</source>
        <translation>Avkodning</translation>
    </message>
    <message>
        <source>Played as %1</source>
        <translation>Uppspelad som %1</translation>
    </message>
    <message>
        <source>Not every atlas is compressed yet.</source>
        <translation>Alla atlaser är inte komprimerade än.</translation>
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
        <translation>Spelets texturformat. Alla bilder, mätvärden och sämsta ställen tas från de texlar som körbiblioteket ger i det. BC6H och ASTC tar minst grafikminne och lägger till ett eget fel.</translation>
    </message>
</context>
<context>
    <name>lmc::studio::HistogramPage</name>
    <message>
        <source>Share of lit texels (%) by brightness in stops</source>
        <translation>Andel belysta texlar (%) efter ljusstyrka i steg</translation>
    </message>
    <message>
        <source>Share of lit texels (%) by value</source>
        <translation>Andel belysta texlar (%) efter värde</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Decoded</source>
        <translation>Avkodad</translation>
    </message>
    <message>
        <source>This frame is black.</source>
        <translation>Den här bildrutan är svart.</translation>
    </message>
</context>
<context>
    <name>lmc::studio::ImportanceTools</name>
    <message>
        <source>Paint &amp;Importance</source>
        <translation>Måla &amp;vikt</translation>
    </message>
    <message>
        <source>Clear All Importance</source>
        <translation>Rensa all vikt</translation>
    </message>
    <message>
        <source>Vital: a quarter of the error</source>
        <translation>Avgörande: en fjärdedel av felet</translation>
    </message>
    <message>
        <source>Important: half the error</source>
        <translation>Viktigt: halva felet</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normalt</translation>
    </message>
    <message>
        <source>Minor: twice the error</source>
        <translation>Oviktigt: dubbla felet</translation>
    </message>
    <message>
        <source>Unseen: four times the error</source>
        <translation>Osynligt: fyra gånger felet</translation>
    </message>
    <message>
        <source>Importance to Paint</source>
        <translation>Vikt att måla</translation>
    </message>
    <message>
        <source>Importance of the Selected Object</source>
        <translation>Det markerade objektets vikt</translation>
    </message>
    <message>
        <source>Importance</source>
        <translation>Vikt</translation>
    </message>
    <message>
        <source>Drag over the images or the scene to give a place less error, which makes the file larger, or more error, which makes it smaller (I). The arrow chooses which. Ctrl and the wheel size the brush.</source>
        <translation>Dra över bilderna eller scenen för att ge en plats mindre fel, vilket gör filen större, eller mer fel, vilket gör den mindre (I). Pilen väljer vilket. Ctrl och hjulet ändrar penselns storlek.</translation>
    </message>
    <message>
        <source>That surface is in another atlas. Stop painting, and click it to open that one.</source>
        <translation>Den ytan ligger i en annan atlas. Sluta måla och klicka på den för att öppna den atlasen.</translation>
    </message>
</context>
<context>
    <name>lmc::studio::Inspection</name>
    <message>
        <source>Looking for flaws</source>
        <translation>Letar efter fel</translation>
    </message>
</context>
<context>
    <name>lmc::studio::JobIndicator</name>
    <message>
        <source>Cancel</source>
        <translation>Avbryt</translation>
    </message>
    <message>
        <source>Stop the work in the background. It can be resumed.</source>
        <translation>Stoppar arbetet i bakgrunden. Det kan återupptas.</translation>
    </message>
</context>
<context>
    <name>lmc::studio::LeafWords</name>
    <message>
        <source>Cost in bytes</source>
        <translation>Kostnad i byte</translation>
    </message>
    <message>
        <source>Keyframes</source>
        <translation>Nyckelrutor</translation>
    </message>
    <message>
        <source>Leaf size</source>
        <translation>Lövstorlek</translation>
    </message>
    <message>
        <source>%1 bytes a texel</source>
        <translation>%1 byte per texel</translation>
    </message>
    <message>
        <source>%1 keyframes</source>
        <translation>%1 nyckelrutor</translation>
    </message>
    <message>
        <source>%1 texels a side</source>
        <translation>%1 texlar per sida</translation>
    </message>
    <message>
        <source>Leaf of %1 × %2</source>
        <translation>Löv på %1 × %2</translation>
    </message>
    <message>
        <source>Keyframes: %1</source>
        <translation>Nyckelrutor: %1</translation>
    </message>
</context>
<context>
    <name>lmc::studio::LeavesPage</name>
    <message>
        <source>Leaf</source>
        <translation>Löv</translation>
    </message>
    <message>
        <source>Texels</source>
        <translation>Texlar</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Djup</translation>
    </message>
    <message>
        <source>Keyframes</source>
        <translation>Nyckelrutor</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Storlek</translation>
    </message>
    <message>
        <source>Worst texel</source>
        <translation>Sämsta texel</translation>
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
        <translation>Exporten har stoppats. Resultaten finns kvar: exportera igen när detta är åtgärdat.</translation>
    </message>
    <message>
        <source>Estimating %1</source>
        <translation>Uppskattar %1</translation>
    </message>
    <message>
        <source>Compressing %1</source>
        <translation>Komprimerar %1</translation>
    </message>
    <message>
        <source>Measuring %1</source>
        <translation>Mäter %1</translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>Skriver</translation>
    </message>
    <message>
        <source>%1: %2 written, %3 up to date</source>
        <translation>%1: %2 skrivna, %3 aktuella</translation>
    </message>
    <message>
        <source>Not all of the level was exported.</source>
        <translation>Hela banan exporterades inte.</translation>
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
        <translation>Jämför %1 med det tidigare bygget</translation>
    </message>
</context>
<context>
    <name>lmc::studio::LevelView</name>
    <message>
        <source>Level size</source>
        <translation>Banans storlek</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausa</translation>
    </message>
    <message>
        <source>Stop working through the atlases in the background.</source>
        <translation>Stoppar arbetet med atlaserna i bakgrunden.</translation>
    </message>
    <message>
        <source>Atlas</source>
        <translation>Atlas</translation>
    </message>
    <message>
        <source>Texels</source>
        <translation>Texlar</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Storlek</translation>
    </message>
    <message>
        <source>Worst patch</source>
        <translation>Sämsta ruta</translation>
    </message>
    <message>
        <source>Worst frame</source>
        <translation>Sämsta bildruta</translation>
    </message>
    <message>
        <source>Video memory</source>
        <translation>Grafikminne</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Inställningar</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Läge</translation>
    </message>
    <message>
        <source>The file&apos;s</source>
        <translation>Filens</translation>
    </message>
    <message>
        <source>Its own</source>
        <translation>Egna</translation>
    </message>
    <message>
        <source>The level&apos;s</source>
        <translation>Banans</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Väntar</translation>
    </message>
    <message>
        <source>Estimating…</source>
        <translation>Uppskattar…</translation>
    </message>
    <message>
        <source>Compressing…</source>
        <translation>Komprimerar…</translation>
    </message>
    <message>
        <source>Measuring…</source>
        <translation>Mäter…</translation>
    </message>
    <message>
        <source>Not exported</source>
        <translation>Inte exporterad</translation>
    </message>
    <message>
        <source>Exported</source>
        <translation>Exporterad</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Uppmätt</translation>
    </message>
    <message>
        <source>Target missed</source>
        <translation>Målet missat</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Misslyckades</translation>
    </message>
    <message>
        <source>Atlases: %1</source>
        <translation>Atlaser: %1</translation>
    </message>
    <message>
        <source>Atlases: %1 of %2</source>
        <translation>Atlaser: %1 av %2</translation>
    </message>
    <message>
        <source>Size: %1</source>
        <translation>Storlek: %1</translation>
    </message>
    <message>
        <source>Worst patch: %1</source>
        <translation>Sämsta ruta: %1</translation>
    </message>
    <message>
        <source>Video memory: %1</source>
        <translation>Grafikminne: %1</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>What a game holds on the graphics card to play it as one texture, in the chosen format or else as BC6H.</source>
        <translation>Vad ett spel håller på grafikkortet för att spela upp den som en textur, i det valda formatet eller annars som BC6H.</translation>
    </message>
    <message>
        <source>%1
original: %2</source>
        <translation>%1
original: %2</translation>
    </message>
</context>
<context>
    <name>lmc::studio::LightPage</name>
    <message>
        <source>There are no lamps. Bake each one alone into a folder lamps/NAME beside the other bakes, and the game can give it any colour.</source>
        <translation>Det finns inga lampor. Baka var och en för sig till en mapp lamps/NAMN bredvid de andra bakningarna, så kan spelet ge den vilken färg som helst.</translation>
    </message>
    <message>
        <source>Lamp</source>
        <translation>Lampa</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Färg</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Styrka</translation>
    </message>
    <message>
        <source>Reach</source>
        <translation>Räckvidd</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Storlek</translation>
    </message>
    <message>
        <source>Video memory</source>
        <translation>Grafikminne</translation>
    </message>
    <message>
        <source>Worst patch</source>
        <translation>Sämsta ruta</translation>
    </message>
    <message>
        <source>Try the lamps as a game would switch and tint them. The file is the same whatever is chosen here. The worst patch is that of any bake with this lamp on.</source>
        <translation>Prova lamporna så som ett spel skulle tända och färga dem. Filen är densamma vad som än väljs här. Den sämsta rutan gäller alla bakningar med denna lampa tänd.</translation>
    </message>
    <message>
        <source>In the bakes: there is no sun.csv</source>
        <translation>I bakningarna: det finns ingen sun.csv</translation>
    </message>
    <message>
        <source>to</source>
        <translation>till</translation>
    </message>
    <message>
        <source>Fade</source>
        <translation>Tona</translation>
    </message>
    <message>
        <source>Show a blend of any two bakes, those off the clock too. Moving the clock ends it.</source>
        <translation>Visa en blandning av två valfria bakningar, även sådana utan klockslag. Den upphör när klockan flyttas.</translation>
    </message>
</context>
<context>
    <name>lmc::studio::LightmapDocument</name>
    <message>
        <source>Measuring the earlier build</source>
        <translation>Mäter det tidigare bygget</translation>
    </message>
    <message>
        <source>%1 has other layers than the original, so it cannot be shown beside it.</source>
        <translation>%1 har andra lager än originalet och kan därför inte visas bredvid det.</translation>
    </message>
    <message>
        <source>Measuring the pinned result</source>
        <translation>Mäter det fästa resultatet</translation>
    </message>
</context>
<context>
    <name>lmc::studio::LightmapWorkspace</name>
    <message>
        <source>The layer that the images, the voxels and the details show.</source>
        <translation>Det lager som bilderna, voxlarna och detaljerna visar.</translation>
    </message>
    <message>
        <source>Voxels</source>
        <translation>Voxlar</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Kvalitet</translation>
    </message>
    <message>
        <source>Size and quality</source>
        <translation>Storlek och kvalitet</translation>
    </message>
    <message>
        <source>Worst spots</source>
        <translation>Sämsta ställen</translation>
    </message>
    <message>
        <source>Texel</source>
        <translation>Texel</translation>
    </message>
    <message>
        <source>Leaves</source>
        <translation>Löv</translation>
    </message>
    <message>
        <source>Histogram</source>
        <translation>Histogram</translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation>Analys</translation>
    </message>
    <message>
        <source>Save &amp;Difference Animation…</source>
        <translation>Spara skillna&amp;dsanimering…</translation>
    </message>
    <message>
        <source>Images</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>Tree</source>
        <translation>Träd</translation>
    </message>
    <message>
        <source>Draw the borders of the leaves over the images.</source>
        <translation>Rita lövens gränser över bilderna.</translation>
    </message>
    <message>
        <source>Auto Exposure</source>
        <translation>Autoexponering</translation>
    </message>
    <message>
        <source>Mark NaN, Inf and Negative Values</source>
        <translation>Markera NaN, Inf och negativa värden</translation>
    </message>
    <message>
        <source>NaN is magenta, Inf cyan and a negative value green.</source>
        <translation>NaN är magenta, Inf cyan och ett negativt värde grönt.</translation>
    </message>
    <message>
        <source>Ever-Lit Mask</source>
        <translation>Mask för någonsin belyst</translation>
    </message>
    <message>
        <source>White where a texel has light at any time.</source>
        <translation>Vitt där en texel har ljus någon gång.</translation>
    </message>
    <message>
        <source>Pin as A</source>
        <translation>Fäst som A</translation>
    </message>
    <message>
        <source>Keep this result, tune on, and compare the two in the images and the plots.</source>
        <translation>Behåll det här resultatet, justera vidare och jämför de två i bilderna och diagrammen.</translation>
    </message>
    <message>
        <source>A against B</source>
        <translation>A mot B</translation>
    </message>
    <message>
        <source>Show the pinned result in place of the original.</source>
        <translation>Visa det fästa resultatet i stället för originalet.</translation>
    </message>
    <message>
        <source>&amp;Go to Texel…</source>
        <translation>&amp;Gå till texel…</translation>
    </message>
    <message>
        <source>Scene</source>
        <translation>Scen</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Spela</translation>
    </message>
    <message>
        <source>&amp;Loop</source>
        <translation>&amp;Upprepa</translation>
    </message>
    <message>
        <source>Play or pause the day (Space).</source>
        <translation>Spela eller pausa dygnet (mellanslag).</translation>
    </message>
    <message>
        <source>Go on past midnight.</source>
        <translation>Fortsätt förbi midnatt.</translation>
    </message>
    <message>
        <source>Frame &amp;Times…</source>
        <translation>Bildrutornas &amp;tider…</translation>
    </message>
    <message>
        <source>P&amp;revious Frame</source>
        <translation>&amp;Föregående bildruta</translation>
    </message>
    <message>
        <source>&amp;Next Frame</source>
        <translation>&amp;Nästa bildruta</translation>
    </message>
    <message>
        <source>A (pinned)</source>
        <translation>A (fäst)</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Go to Texel</source>
        <translation>Gå till texel</translation>
    </message>
    <message>
        <source>Choose a Folder for the Numbered Images</source>
        <translation>Välj en mapp för de numrerade bilderna</translation>
    </message>
    <message>
        <source>Choose another folder than that of the frames.</source>
        <translation>Välj en annan mapp än bildrutornas.</translation>
    </message>
    <message>
        <source>Expose for what is in view, as a player&apos;s eye would. Night and dark rooms can then be judged, but the day&apos;s course is hidden.</source>
        <translation>Exponerar för det som syns, som en spelares öga. Natt och mörka rum går då att bedöma, men dygnets gång döljs.</translation>
    </message>
    <message>
        <source>Game cost</source>
        <translation>Kostnad i spelet</translation>
    </message>
    <message>
        <source>Heat Map</source>
        <translation>Värmekarta</translation>
    </message>
    <message>
        <source>Heat map</source>
        <translation>Värmekarta</translation>
    </message>
    <message>
        <source>&amp;Bakes…</source>
        <translation>&amp;Bakningar…</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Lager</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Objects</source>
        <translation>Objekt</translation>
    </message>
    <message>
        <source>Colour each patch by its most visible flaw in this frame: black where there is none, and brightest at %1× what a player just notices.</source>
        <translation>Färga varje ruta efter dess synligaste fel i den här bildrutan: svart där inget finns, och ljusast vid %1× det som en spelare nätt och jämnt märker.</translation>
    </message>
    <message>
        <source>Hatch Padding</source>
        <translation>Skraffera utfyllnad</translation>
    </message>
    <message>
        <source>Hide the difference in the padding between charts, which a game does not show.</source>
        <translation>Dölj skillnaden i utfyllnaden mellan UV-öarna, som ett spel inte visar.</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Ljus</translation>
    </message>
    <message>
        <source>Probes</source>
        <translation>Prober</translation>
    </message>
    <message>
        <source>Draw each probe as two spheres: the original on the left, and the decoded one on the right.</source>
        <translation>Rita varje prob som två klot: originalet till vänster och den avkodade till höger.</translation>
    </message>
    <message>
        <source>Earlier build</source>
        <translation>Tidigare bygge</translation>
    </message>
    <message>
        <source>Between the bakes at %1 and %2, the blend has about %3 dB. A bake at %4 would help.</source>
        <translation>Mellan bakningarna kl. %1 och %2 har övertoningen ungefär %3 dB. En bakning kl. %4 skulle hjälpa.</translation>
    </message>
    <message>
        <source>%1, exposed for the spot</source>
        <translation>%1, exponerad för stället</translation>
    </message>
    <message>
        <source>Original in the Same Format</source>
        <translation>Original i samma format</translation>
    </message>
    <message>
        <source>Show the original as the game would sample it if it shipped the bakes uncompressed.</source>
        <translation>Visa originalet som spelet skulle läsa det om bakningarna levererades utan .lmc.</translation>
    </message>
    <message>
        <source>Original as %1</source>
        <translation>Original som %1</translation>
    </message>
</context>
<context>
    <name>lmc::studio::MainWindow</name>
    <message>
        <source>Each lighting system is compressed into a file of its own.</source>
        <translation>Varje ljussystem komprimeras till en egen fil.</translation>
    </message>
    <message>
        <source>Compression</source>
        <translation>Komprimering</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Detaljer</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>Skrev %1</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Läs in igen</translation>
    </message>
    <message>
        <source>Input Options…</source>
        <translation>Indataalternativ…</translation>
    </message>
    <message>
        <source>Save Project</source>
        <translation>Spara projekt</translation>
    </message>
    <message>
        <source>Projects (*.lmcproj)</source>
        <translation>Projekt (*.lmcproj)</translation>
    </message>
    <message>
        <source>The settings have changed. Save them in a project?</source>
        <translation>Inställningarna har ändrats. Vill du spara dem i ett projekt?</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Arkiv</translation>
    </message>
    <message>
        <source>&amp;Open Folder…</source>
        <translation>Öppna &amp;mapp…</translation>
    </message>
    <message>
        <source>Open a Folder of Frames</source>
        <translation>Öppna en mapp med bildrutor</translation>
    </message>
    <message>
        <source>Open &amp;File…</source>
        <translation>Öppna &amp;fil…</translation>
    </message>
    <message>
        <source>Open a Frame, an .lmc File or a Project</source>
        <translation>Öppna en bildruta, en .lmc-fil eller ett projekt</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Öppna se&amp;naste</translation>
    </message>
    <message>
        <source>Open Sa&amp;mple</source>
        <translation>Öppna e&amp;xempel</translation>
    </message>
    <message>
        <source>&amp;Compare with .lmc…</source>
        <translation>&amp;Jämför med .lmc…</translation>
    </message>
    <message>
        <source>Compare with an .lmc File</source>
        <translation>Jämför med en .lmc-fil</translation>
    </message>
    <message>
        <source>LMC files (*.lmc)</source>
        <translation>LMC-filer (*.lmc)</translation>
    </message>
    <message>
        <source>&amp;Input Options…</source>
        <translation>&amp;Indataalternativ…</translation>
    </message>
    <message>
        <source>Re&amp;load</source>
        <translation>&amp;Läs in igen</translation>
    </message>
    <message>
        <source>&amp;Save Project</source>
        <translation>&amp;Spara projekt</translation>
    </message>
    <message>
        <source>Save Project &amp;As…</source>
        <translation>Spara projekt s&amp;om…</translation>
    </message>
    <message>
        <source>&amp;Export .lmc…</source>
        <translation>&amp;Exportera .lmc…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportera</translation>
    </message>
    <message>
        <source>Save Re&amp;port…</source>
        <translation>Spara &amp;rapport…</translation>
    </message>
    <message>
        <source>Save Report</source>
        <translation>Spara rapport</translation>
    </message>
    <message>
        <source>Reports (*.html *.csv)</source>
        <translation>Rapporter (*.html *.csv)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Avsluta</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Redigera</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Ångra</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Gör om</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Visa</translation>
    </message>
    <message>
        <source>&amp;Reset Layout</source>
        <translation>&amp;Återställ layouten</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Språk</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>Som systemet</translation>
    </message>
    <message>
        <source>&amp;Day</source>
        <translation>&amp;Dygn</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hjälp</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation>&amp;Tangenter</translation>
    </message>
    <message>
        <source>&amp;About</source>
        <translation>&amp;Om</translation>
    </message>
    <message>
        <source>Open an Image as ETC1</source>
        <translation>Öppna en bild som ETC1</translation>
    </message>
    <message>
        <source>A file has not been written yet. Quit without it?</source>
        <translation>En fil har inte skrivits än. Avsluta utan den?</translation>
    </message>
    <message>
        <source>Export Le&amp;vel</source>
        <translation>Exportera &amp;bana</translation>
    </message>
    <message>
        <source>Write every atlas that is not up to date, and a manifest of them for the engine.</source>
        <translation>Skriver varje atlas som inte är aktuell, och ett manifest över dem för motorn.</translation>
    </message>
    <message>
        <source>Export Level To…</source>
        <translation>Exportera bana till…</translation>
    </message>
    <message>
        <source>Compare with Exported Level…</source>
        <translation>Jämför med exporterad bana…</translation>
    </message>
    <message>
        <source>Choose the Folder of the .lmc Files</source>
        <translation>Välj mappen med .lmc-filerna</translation>
    </message>
    <message>
        <source>Measure the files in a folder against these bakes.</source>
        <translation>Mäter filerna i en mapp mot de här bakningarna.</translation>
    </message>
    <message>
        <source>Choose a Folder for the Level&apos;s Files</source>
        <translation>Välj en mapp för banans filer</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Bana</translation>
    </message>
    <message>
        <source>Atlas</source>
        <translation>Atlas</translation>
    </message>
    <message>
        <source>All atlases, with their sizes and their quality (0).</source>
        <translation>Alla atlaser, med storlek och kvalitet (0).</translation>
    </message>
    <message>
        <source>The pictures of the open atlas.</source>
        <translation>Den öppna atlasens bilder.</translation>
    </message>
    <message>
        <source>Own settings for this atlas</source>
        <translation>Egna inställningar för denna atlas</translation>
    </message>
    <message>
        <source>On, the sliders change only the open atlas. Off, they change the level, and every atlas that follows it.</source>
        <translation>På ändrar reglagen bara den öppna atlasen. Av ändrar de banan och varje atlas som följer den.</translation>
    </message>
    <message>
        <source>Worst spots of the level</source>
        <translation>Banans sämsta ställen</translation>
    </message>
    <message>
        <source>Compression: this atlas</source>
        <translation>Komprimering: denna atlas</translation>
    </message>
    <message>
        <source>Compression: the level</source>
        <translation>Komprimering: banan</translation>
    </message>
    <message>
        <source>Export &amp;Web Page…</source>
        <translation>Exportera &amp;webbsida…</translation>
    </message>
    <message>
        <source>Choose a Folder for the Web Page</source>
        <translation>Välj en mapp för webbsidan</translation>
    </message>
    <message>
        <source>Write a page that plays the level in a browser, with nothing installed.</source>
        <translation>Skriver en sida som spelar upp banan i en webbläsare, utan att något installeras.</translation>
    </message>
    <message>
        <source>The work was cancelled.</source>
        <translation>Arbetet avbröts.</translation>
    </message>
    <message>
        <source>The work was cancelled, so this was not written: %1</source>
        <translation>Arbetet avbröts, så detta skrevs inte: %1</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Återuppta</translation>
    </message>
    <message>
        <source>The input has changed on disk, and was read again.</source>
        <translation>Indata har ändrats på disken och lästes in igen.</translation>
    </message>
    <message>
        <source>The input has changed on disk, and cannot be read: %1</source>
        <translation>Indata har ändrats på disken och kan inte läsas: %1</translation>
    </message>
    <message>
        <source>Open the page.</source>
        <translation>Öppna sidan.</translation>
    </message>
    <message>
        <source>To share it, send its folder, or put that on any web server.</source>
        <translation>Dela den genom att skicka mappen eller lägga den på valfri webbserver.</translation>
    </message>
    <message>
        <source>&amp;Export %1</source>
        <translation>&amp;Exportera %1</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>S&amp;täng</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbok</translation>
    </message>
    <message>
        <source>Open Image as ETC&amp;1…</source>
        <translation>Öppna bild som ETC&amp;1…</translation>
    </message>
    <message>
        <source>A Day of Lightmaps</source>
        <translation>Ett dygn av ljuskartor</translation>
    </message>
    <message>
        <source>Light Field</source>
        <translation>Ljusfält</translation>
    </message>
    <message>
        <source>Material (BTF)</source>
        <translation>Material (BTF)</translation>
    </message>
    <message>
        <source>ETC1 Texture</source>
        <translation>ETC1-textur</translation>
    </message>
    <message>
        <source>Mesh Colors</source>
        <translation>Mesh Colors</translation>
    </message>
    <message>
        <source>Export .lmc To…</source>
        <translation>Exportera .lmc till…</translation>
    </message>
    <message>
        <source>&amp;Compare</source>
        <translation>&amp;Jämför</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Verktyg</translation>
    </message>
    <message>
        <source>Hold against an &amp;Earlier Build…</source>
        <translation>Jämför med ett &amp;tidigare bygge…</translation>
    </message>
    <message>
        <source>Choose the Earlier Build</source>
        <translation>Välj det tidigare bygget</translation>
    </message>
    <message>
        <source>Pin its files as A. Worst spots then lists first what got worse.</source>
        <translation>Fäst dess filer som A. Listan över sämsta ställen visar då först vad som blev sämre.</translation>
    </message>
    <message>
        <source>Quality &amp;Gates…</source>
        <translation>&amp;Kvalitetsgränser…</translation>
    </message>
    <message>
        <source>&amp;Tutorial</source>
        <translation>&amp;Introduktion</translation>
    </message>
</context>
<context>
    <name>lmc::studio::ManualBrowser</name>
    <message>
        <source>This page of the manual is not installed: %1</source>
        <translation>Den här sidan i handboken är inte installerad: %1</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Handbok</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Tillbaka</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Innehåll</translation>
    </message>
</context>
<context>
    <name>lmc::studio::MeshLoader</name>
    <message>
        <source>Choose Mesh…</source>
        <translation>Välj mesh…</translation>
    </message>
    <message>
        <source>Choose a Mesh</source>
        <translation>Välj en mesh</translation>
    </message>
    <message>
        <source>To see the light on the level, choose a mesh with the atlas&apos;s UVs, or put a scene.obj beside the frames.</source>
        <translation>För att se ljuset på banan: välj en mesh med atlasens UV-koordinater, eller lägg en scene.obj bredvid bildrutorna.</translation>
    </message>
    <message>
        <source>Meshes (*.obj *.gltf *.glb *.fbx)</source>
        <translation>Meshar (*.obj *.gltf *.glb *.fbx)</translation>
    </message>
    <message>
        <source>Choose an OBJ or glTF mesh with UVs for this data.</source>
        <translation>Välj en OBJ- eller glTF-mesh med UV:er för dessa data.</translation>
    </message>
</context>
<context>
    <name>lmc::studio::Messages</name>
    <message>
        <source>Add the package, copy the export into Assets, and give %1 to the component LMC Lightmaps.</source>
        <translation>Lägg till paketet, kopiera exporten till Assets och ge %1 till komponenten LMC Lightmaps.</translation>
    </message>
    <message>
        <source>Install lmc-three, load %1 with LmcLoader, and apply it to the scene.</source>
        <translation>Installera lmc-three, läs in %1 med LmcLoader och använd den på scenen.</translation>
    </message>
    <message>
        <source>Godot, Unreal and others</source>
        <translation>Godot, Unreal och andra</translation>
    </message>
    <message>
        <source>Compile the C runtime into the game, open %1, and update its stream each frame.</source>
        <translation>Kompilera in C-biblioteket i spelet, öppna %1 och uppdatera strömmen varje bildruta.</translation>
    </message>
    <message>
        <source>In a game</source>
        <translation>I spelet</translation>
    </message>
    <message>
        <source>Read %1 as its format describes, or unpack it with lmc decode.</source>
        <translation>Läs %1 enligt formatbeskrivningen eller packa upp den med lmc decode.</translation>
    </message>
</context>
<context>
    <name>lmc::studio::ObjectsPage</name>
    <message>
        <source>Choose a mesh in the Scene tab to see what each of its objects costs.</source>
        <translation>Välj en mesh på fliken Scen för att se vad vart och ett av dess objekt kostar.</translation>
    </message>
    <message>
        <source>Click an object to go to it. Right-click to set its importance.</source>
        <translation>Klicka på ett objekt för att gå dit. Högerklicka för att ange dess vikt.</translation>
    </message>
    <message>
        <source>Object</source>
        <translation>Objekt</translation>
    </message>
    <message>
        <source>Texels</source>
        <translation>Texlar</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Storlek</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Andel</translation>
    </message>
    <message>
        <source>Bytes a texel</source>
        <translation>Byte per texel</translation>
    </message>
    <message>
        <source>Leaves</source>
        <translation>Löv</translation>
    </message>
    <message>
        <source>Keyframes</source>
        <translation>Nyckelrutor</translation>
    </message>
    <message>
        <source>Importance</source>
        <translation>Vikt</translation>
    </message>
</context>
<context>
    <name>lmc::studio::Placeholder</name>
    <message>
        <source>Baking the sample. It is kept for the next time.</source>
        <translation>Exemplet bakas. Det sparas till nästa gång.</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>Öppnar %1…</translation>
    </message>
</context>
<context>
    <name>lmc::studio::QualityPage</name>
    <message>
        <source>Error (RMSE)</source>
        <translation>Fel (RMSE)</translation>
    </message>
    <message>
        <source>Direction error (degrees)</source>
        <translation>Riktningsfel (grader)</translation>
    </message>
    <message>
        <source>Quality (SNR, dB)</source>
        <translation>Kvalitet (SNR, dB)</translation>
    </message>
    <message>
        <source>Every frame is exact.</source>
        <translation>Varje bildruta är exakt.</translation>
    </message>
    <message>
        <source>It takes the original to measure this.</source>
        <translation>Det krävs ett original för att mäta det här.</translation>
    </message>
    <message>
        <source>Worst patch (local SNR, dB)</source>
        <translation>Sämsta ruta (lokalt SNR, dB)</translation>
    </message>
    <message>
        <source>all layers</source>
        <translation>alla lager</translation>
    </message>
    <message>
        <source>Original as %1</source>
        <translation>Original som %1</translation>
    </message>
</context>
<context>
    <name>lmc::studio::SceneController</name>
    <message>
        <source>Add Viewpoint…</source>
        <translation>Lägg till vy…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Ta bort</translation>
    </message>
    <message>
        <source>Expose for what is in view, as a player&apos;s eye would. Off, dark rooms stay dark.</source>
        <translation>Exponerar för det som syns, som en spelares öga. Avstängt förblir mörka rum mörka.</translation>
    </message>
    <message>
        <source>Keep this camera and this time in the project. Reports show each viewpoint.</source>
        <translation>Sparar den här kameran och tiden i projektet. Rapporter visar varje vy.</translation>
    </message>
    <message>
        <source>Remove the chosen viewpoint.</source>
        <translation>Tar bort den valda vyn.</translation>
    </message>
    <message>
        <source>Tone Mapping</source>
        <translation>Tonmappning</translation>
    </message>
    <message>
        <source>Fly to a saved viewpoint.</source>
        <translation>Flyg till en sparad vy.</translation>
    </message>
    <message>
        <source>Viewpoints</source>
        <translation>Vyer</translation>
    </message>
    <message>
        <source>View %1</source>
        <translation>Vy %1</translation>
    </message>
    <message>
        <source>Add Viewpoint</source>
        <translation>Lägg till vy</translation>
    </message>
    <message>
        <source>It takes the original to measure this.</source>
        <translation>Det krävs ett original för att mäta det här.</translation>
    </message>
    <message>
        <source>Triangles that name no open atlas are hatched: %1</source>
        <translation>Streckade trianglar, som inte nämner någon öppen atlas: %1</translation>
    </message>
    <message>
        <source>The mesh names no atlas, so the open one lights all of it.</source>
        <translation>Meshen nämner ingen atlas, så den öppna belyser hela.</translation>
    </message>
    <message>
        <source>Other atlases still to follow: %1</source>
        <translation>Andra atlaser som återstår: %1</translation>
    </message>
    <message>
        <source>Other atlases are shown at 1/%1 of their resolution. Click one to open it.</source>
        <translation>Andra atlaser visas med 1/%1 av sin upplösning. Klicka på en för att öppna den.</translation>
    </message>
    <message>
        <source>No surface of the mesh uses this texel.</source>
        <translation>Ingen yta i meshen använder denna texel.</translation>
    </message>
    <message>
        <source>Nothing is decoded yet: this is the original.</source>
        <translation>Inget är avkodat än: detta är originalet.</translation>
    </message>
    <message>
        <source>Atlases that are not compressed yet are hatched: %1</source>
        <translation>Streckade atlaser, som inte är komprimerade än: %1</translation>
    </message>
    <message>
        <source>Auto Exposure</source>
        <translation>Autoexponering</translation>
    </message>
    <message>
        <source>Tone mapping rolls the highlights off as a game would. Off, they clip but stay true.</source>
        <translation>Tonmappning dämpar högdagrarna som ett spel gör. Utan den klipps de men förblir sanna.</translation>
    </message>
    <message>
        <source>Visibility</source>
        <translation>Synlighet</translation>
    </message>
    <message>
        <source>The fade and the lamps show on the open atlas only.</source>
        <translation>Toningen och lamporna visas bara på den öppna atlasen.</translation>
    </message>
</context>
<context>
    <name>lmc::studio::Session</name>
    <message>
        <source>Preparing the sample</source>
        <translation>Förbereder exemplet</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Öppnar</translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>Skriver</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>Skrev %1</translation>
    </message>
</context>
<context>
    <name>lmc::studio::StartScreen</name>
    <message>
        <source>Compresses a day of baked lightmaps into one small file that a game plays.</source>
        <translation>Komprimerar ett dygn av bakade ljuskartor till en liten fil som ett spel spelar upp.</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Senaste</translation>
    </message>
    <message>
        <source>Drop a folder of bakes here</source>
        <translation>Släpp en mapp med bakningar här</translation>
    </message>
    <message>
        <source>One of its frames, an .lmc file or a project will do too.</source>
        <translation>En av dess bilder, en .lmc-fil eller ett projekt går också bra.</translation>
    </message>
    <message>
        <source>What you open will be listed here.</source>
        <translation>Det du öppnar visas här.</translation>
    </message>
    <message>
        <source>Try a sample</source>
        <translation>Prova ett exempel</translation>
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
        <translation>Texel (%1, %2), medel av RGB</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Decoded</source>
        <translation>Avkodad</translation>
    </message>
    <message>
        <source>Keyframes</source>
        <translation>Nyckelrutor</translation>
    </message>
    <message>
        <source>Click a texel in the images or the scene.</source>
        <translation>Klicka på en texel i bilderna eller scenen.</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Skillnad</translation>
    </message>
</context>
<context>
    <name>lmc::studio::ThresholdControls</name>
    <message>
        <source>Your own</source>
        <translation>Egen</translation>
    </message>
    <message>
        <source>Promises that hold wherever the sliders stand, at the cost of a larger file.</source>
        <translation>Löften som håller var reglagen än står, till priset av en större fil.</translation>
    </message>
    <message>
        <source>Expert settings</source>
        <translation>Expertinställningar</translation>
    </message>
    <message>
        <source>Settings that most work does not need.</source>
        <translation>Inställningar som sällan behövs.</translation>
    </message>
    <message>
        <source>Limits (%1 on)</source>
        <translation>Gränser (%1 på)</translation>
    </message>
    <message>
        <source>Limits (follow the size)</source>
        <translation>Gränser (följer storleken)</translation>
    </message>
    <message>
        <source>Limits (all off)</source>
        <translation>Gränser (alla av)</translation>
    </message>
    <message>
        <source>follows the size</source>
        <translation>följer storleken</translation>
    </message>
    <message>
        <source>No effect on these bakes</source>
        <translation>Ingen verkan på dessa bakningar</translation>
    </message>
    <message>
        <source>Saves next to nothing</source>
        <translation>Sparar nästan inget</translation>
    </message>
    <message>
        <source>Saves about %1</source>
        <translation>Sparar omkring %1</translation>
    </message>
    <message>
        <source>Local SNR takes over at %1%</source>
        <translation>Lokal SNR tar över vid %1 %</translation>
    </message>
    <message>
        <source>Frame SNR takes over at %1%</source>
        <translation>Bildrutans SNR tar över vid %1 %</translation>
    </message>
    <message>
        <source>Texel limit takes over at %1%</source>
        <translation>Texelgränsen tar över vid %1 %</translation>
    </message>
</context>
<context>
    <name>lmc::studio::TimesDialog</name>
    <message>
        <source>Frame Times</source>
        <translation>Bildrutornas tider</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Fil</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tid</translation>
    </message>
    <message>
        <source>The day loops</source>
        <translation>Dygnet går runt</translation>
    </message>
</context>
<context>
    <name>lmc::studio::TradeOffPage</name>
    <message>
        <source>Plotting size against quality</source>
        <translation>Ritar storlek mot kvalitet</translation>
    </message>
    <message>
        <source>Worst frame&apos;s SNR (dB) by file size (kB)</source>
        <translation>Sämsta rutans SNR (dB) efter filstorlek (kB)</translation>
    </message>
    <message>
        <source>computing…</source>
        <translation>beräknar…</translation>
    </message>
    <message>
        <source>Click a point to apply it</source>
        <translation>Klicka på en punkt för att använda den</translation>
    </message>
    <message>
        <source>It takes the original to measure this.</source>
        <translation>Det krävs ett original för att mäta det här.</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Aktuell</translation>
    </message>
    <message>
        <source>Original as %1</source>
        <translation>Original som %1</translation>
    </message>
</context>
<context>
    <name>lmc::studio::VerdictLabel</name>
    <message>
        <source>The gates wait for a result.</source>
        <translation>Gränserna väntar på ett resultat.</translation>
    </message>
    <message>
        <source>Gates passed.</source>
        <translation>Gränserna klaras.</translation>
    </message>
    <message>
        <source>Gates failed.</source>
        <translation>Gränserna klaras inte.</translation>
    </message>
    <message>
        <source>The project keeps these. Reports and lmc compare go by them.</source>
        <translation>Projektet sparar dem. Rapporter och lmc compare följer dem.</translation>
    </message>
    <message>
        <source>Every frame at least</source>
        <translation>Varje bildruta minst</translation>
    </message>
    <message>
        <source>Every patch at least</source>
        <translation>Varje ruta minst</translation>
    </message>
    <message>
        <source>Quality Gates</source>
        <translation>Kvalitetsgränser</translation>
    </message>
    <message>
        <source>Except for this share of them</source>
        <translation>Utom den här andelen av dem</translation>
    </message>
</context>
<context>
    <name>lmc::studio::ViewState</name>
    <message>
        <source>Unnamed</source>
        <translation>Namnlöst</translation>
    </message>
</context>
<context>
    <name>lmc::studio::VoxelController</name>
    <message>
        <source>A box for each leaf and keyframe interval, and what its colour tells.</source>
        <translation>En låda för varje löv och nyckelintervall, och vad dess färg visar.</translation>
    </message>
    <message>
        <source>No boxes</source>
        <translation>Inga lådor</translation>
    </message>
    <message>
        <source>What else is drawn. Volumes are slow without a graphics card.</source>
        <translation>Vad mer som ritas. Volymer är långsamma utan grafikkort.</translation>
    </message>
    <message>
        <source>No volume</source>
        <translation>Ingen volym</translation>
    </message>
    <message>
        <source>Light volume</source>
        <translation>Ljusvolym</translation>
    </message>
    <message>
        <source>Error volume</source>
        <translation>Felvolym</translation>
    </message>
    <message>
        <source>Direction arrows</source>
        <translation>Riktningspilar</translation>
    </message>
    <message>
        <source>Probes</source>
        <translation>Prober</translation>
    </message>
    <message>
        <source>The earliest time that is drawn.</source>
        <translation>Den tidigaste tid som ritas.</translation>
    </message>
    <message>
        <source>The latest time that is drawn.</source>
        <translation>Den senaste tid som ritas.</translation>
    </message>
    <message>
        <source>It takes the original to measure this.</source>
        <translation>Det krävs ett original för att mäta det här.</translation>
    </message>
    <message>
        <source>This sequence has no direction layer.</source>
        <translation>Den här sekvensen har inget riktningslager.</translation>
    </message>
    <message>
        <source>This sequence has no probes with positions.</source>
        <translation>Den här sekvensen har inga prober med lägen.</translation>
    </message>
    <message>
        <source>Building the volume</source>
        <translation>Bygger volymen</translation>
    </message>
    <message>
        <source>%1 of the frame&apos;s brightness</source>
        <translation>%1 av rutans ljusstyrka</translation>
    </message>
    <message>
        <source>Leaves: %1, boxes: %2</source>
        <translation>Löv: %1, lådor: %2</translation>
    </message>
    <message>
        <source>Region in View</source>
        <translation>Synligt område</translation>
    </message>
    <message>
        <source>Show only the part of the atlas that the Images tab is zoomed to, in more detail.</source>
        <translation>Visar bara den del av atlasen som fliken Bilder är inzoomad på, med fler detaljer.</translation>
    </message>
    <message>
        <source>Boxes</source>
        <translation>Lådor</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Fel</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Behåll</translation>
    </message>
    <message>
        <source>Left keeps only the leaves with the highest values, and right shows all.</source>
        <translation>Åt vänster behålls bara löven med högst värden, och åt höger visas alla.</translation>
    </message>
    <message>
        <source>Lightmap</source>
        <translation>Ljuskarta</translation>
    </message>
    <message>
        <source>Show the light and the tree on a plane at the current time.</source>
        <translation>Visar ljuset och trädet på ett plan vid den aktuella tiden.</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Från</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Till</translation>
    </message>
    <message>
        <source>The %1 that are shown have %2 of the texels and %3 of the bytes.</source>
        <translation>De %1 som visas har %2 av texlarna och %3 av byten.</translation>
    </message>
    <message>
        <source>The %1 that are shown have %2 of the texels.</source>
        <translation>De %1 som visas har %2 av texlarna.</translation>
    </message>
</context>
<context>
    <name>lmc::studio::Workspace</name>
    <message>
        <source>&amp;Fit</source>
        <translation>A&amp;npassa</translation>
    </message>
    <message>
        <source>&amp;Brighter</source>
        <translation>&amp;Ljusare</translation>
    </message>
    <message>
        <source>&amp;Darker</source>
        <translation>&amp;Mörkare</translation>
    </message>
    <message>
        <source>Save &amp;View as PNG…</source>
        <translation>Spara &amp;vy som PNG…</translation>
    </message>
    <message>
        <source>&amp;Actual Size</source>
        <translation>&amp;Verklig storlek</translation>
    </message>
    <message>
        <source>How the pictures are arranged.</source>
        <translation>Hur bilderna ordnas.</translation>
    </message>
    <message>
        <source>All three</source>
        <translation>Alla tre</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Sida vid sida</translation>
    </message>
    <message>
        <source>Wipe</source>
        <translation>Svep</translation>
    </message>
    <message>
        <source>Flip (T)</source>
        <translation>Växla (T)</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Skillnad</translation>
    </message>
    <message>
        <source>Flip Be&amp;tween Original and Decoded</source>
        <translation>Vä&amp;xla mellan original och avkodad</translation>
    </message>
    <message>
        <source>Decoded</source>
        <translation>Avkodad</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Save View</source>
        <translation>Spara vy</translation>
    </message>
    <message>
        <source>PNG images (*.png)</source>
        <translation>PNG-bilder (*.png)</translation>
    </message>
    <message>
        <source>What the mesh shows. Drag to orbit. Hold the right button to look around, and fly with W, A, S, D, Q and E.</source>
        <translation>Vad meshen visar. Dra för att kretsa. Håll höger knapp för att se dig omkring, och flyg med W, A, S, D, Q och E.</translation>
    </message>
    <message>
        <source>Show all of it (F). In 3D, the selection comes first.</source>
        <translation>Visar allt (F). I 3D kommer markeringen först.</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Visa</translation>
    </message>
    <message>
        <source>Decoded as %1</source>
        <translation>Avkodad som %1</translation>
    </message>
    <message>
        <source>%1 (estimate)</source>
        <translation>%1 (uppskattning)</translation>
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
        <translation>Tillstånd</translation>
    </message>
    <message>
        <source>Lamp</source>
        <translation>Lampa</translation>
    </message>
</context>
<context>
    <name>lmc::widgets::Banner</name>
    <message>
        <source>Dismiss</source>
        <translation>Stäng</translation>
    </message>
</context>
<context>
    <name>lmc::widgets::DayStrip</name>
    <message>
        <source>Drag to move through the day. The ticks are the selected leaf&apos;s keyframes. Red marks a gap between bakes that is worth another bake.</source>
        <translation>Dra för att gå genom dagen. Strecken är det valda lövets nyckelrutor. Rött markerar en lucka mellan bakningar som är värd en bakning till.</translation>
    </message>
    <message>
        <source>Red: bake more</source>
        <translation>Rött: baka tätare</translation>
    </message>
</context>
<context>
    <name>lmc::widgets::GlView</name>
    <message>
        <source>There is not enough memory to show this. Tuning and exporting may still work.</source>
        <translation>Minnet räcker inte för att visa detta. Justering och export kan ändå fungera.</translation>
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
        <translation>Avkodad</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Skillnad</translation>
    </message>
    <message>
        <source>Visibility</source>
        <translation>Synlighet</translation>
    </message>
</context>
<context>
    <name>lmc::widgets::LookControls</name>
    <message>
        <source>Exposure (E and Shift+E). Higher shows dark corners and burns out the bright ones. The file does not change.</source>
        <translation>Exponering (E och Skift+E). Högre visar mörka hörn och bränner ut de ljusa. Filen ändras inte.</translation>
    </message>
    <message>
        <source>Show all colours, or one channel in grey.</source>
        <translation>Visa alla färger, eller en kanal i grått.</translation>
    </message>
    <message>
        <source>The difference as its size, with its sign, or as a share of each texel&apos;s own value.</source>
        <translation>Skillnaden som belopp, med tecken eller som andel av varje texels eget värde.</translation>
    </message>
    <message>
        <source>Absolute</source>
        <translation>Absolut</translation>
    </message>
    <message>
        <source>Signed</source>
        <translation>Med tecken</translation>
    </message>
    <message>
        <source>Relative</source>
        <translation>Relativ</translation>
    </message>
    <message>
        <source>Difference gain</source>
        <translation>Skillnadens förstärkning</translation>
    </message>
    <message>
        <source>Difference gain. Higher shows smaller errors, and large ones all look alike.</source>
        <translation>Skillnadens förstärkning. Högre visar mindre fel, och stora ser alla likadana ut.</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>Exponering</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Skillnad</translation>
    </message>
</context>
<context>
    <name>lmc::widgets::PlotView</name>
    <message>
        <source>computing…</source>
        <translation>beräknar…</translation>
    </message>
</context>
<context>
    <name>lmc::widgets::TimelineBar</name>
    <message>
        <source>Frame %1 (0–%2)</source>
        <translation>Bildruta %1 (0–%2)</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>LMC Studio needs OpenGL 3.3, which this computer does not offer. Update the graphics driver, or use the command line, lmc.</source>
        <translation>LMC Studio kräver OpenGL 3.3, som den här datorn inte har. Uppdatera grafikdrivrutinen, eller använd kommandoraden, lmc.</translation>
    </message>
</context>
</TS>
