<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE">
<context>
    <name>Text</name>
    <message>
        <source>%1 must be a number or a text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>exact</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every frame is exact.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compression report: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Original: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;, but must be a number with a decimal point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;, but must be a whole number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is %2, but must be from %3 to %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Irradiance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Direction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Direction, red</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Direction, green</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Direction, blue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Probes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the worst frame reaches %1 dB, not %2 dB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the worst texel is %1% off, more than %2%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the smallest file found has %1 bytes, more than %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lmc::Text</name>
    <message>
        <source>none of its systems has the output %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>two systems have this output: give each its own</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has no readable system named %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no sample of the kind %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is &quot;%2&quot;, but must be one of: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file needs a newer LMC Studio: its kind of data, %1, is unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mesh</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The OBJ or glTF mesh that the window shows the data on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Format version</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is an input, and would be overwritten: choose another name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decode only this time of day, as HH:MM. It may lie between frames.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The format of the decoded images.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The side of the sample, in texels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many frames the day has.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>time is &quot;%1&quot;, but must be a time of day such as 06:30</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frames</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leaves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keyframes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Layers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Layer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Raw size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Worst frame&apos;s SNR</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Median SNR</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Largest RMSE</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Worst texel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Worst frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Direction error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Probes&apos; worst SNR</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Worst spots</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Texel error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frame %1 at %2: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowest SSIM</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is a value where an object with the keys %1 should be</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the key &quot;%1&quot; is unknown; the keys here are: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>settings must be an object of names and values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is not valid JSON in UTF-8 or UTF-16: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is not a project: it has no &quot;version&quot;: 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file has format version %1, which is newer than this program&apos;s %2: update LMC Studio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>systems must be a list of at least one input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>system %1 has no input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>choose one of its lighting systems with --system: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it holds several lighting systems (%1): give a folder as the output, ending in /, or choose one with --system</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was not written: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Original</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decoded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Difference, from 0 (black) to %1 (yellow)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No quality gate was set. The lowest SNR is: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Passed: the lowest SNR is %1, and the gate is %2 dB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Failed: the lowest SNR is %1, and the gate is %2 dB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is not enough memory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file changed or became unreadable while it was open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is not an .lmc file, or its start is damaged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file is damaged: the checksum of its header is wrong</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file is cut off: it has %1 of its %2 bytes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file is damaged: %1 bytes follow its end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file holds data of the kind %1, not %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file needs a newer LMC Studio: its section %1 is unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file is damaged: its section %1 is missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file is damaged: the checksum of its section %1 is wrong</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file is cut off or damaged: its data ends too early</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file is damaged: its contents break the rules of its format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot be read: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot be written: it is not an ordinary file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot be written: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the size is %1×%2, but each side must be from 1 to %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there are %1 frames, but there must be from 1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this needs %1 MB of memory, but only %2 MB are available</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a setting for this kind of data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 belongs to the method %2, not to %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no row is a header with the column %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>line %1 has %2 cells, but the header has %3: with decimal commas, separate cells by semicolons</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>line %1 has &quot;%2&quot; in the column %3, which is not a number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its pixel format cannot be read: save it without block compression, as RGBA16F, RGB9E5, B10G11R11 or RGBA8</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is a cube map, an array or a volume: save each frame as a 2D texture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is no picture of light: it has the channels %1, but needs R, G and B, or Y</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>choose one of its layers with --layer: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>luminance and chroma can be read only from the first part: save the layer as RGB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is no picture of light: all its data lies outside its display window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>data outside the display window is left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is a deep image: flatten it first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the %1 image is cut off or damaged: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this frame is missing, though %1 is there</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this frame has no counterpart in the layer %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has the same frame number as %1: remove one of them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this frame is missing: there is a gap in the numbers. Bake it, or use --times numbers to bridge the gap, or --times hhmm if the numbers are times of day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>times has &quot;%1&quot;, but must be auto, even, numbers, hhmm, a .csv file or a list such as 06:00,12:30</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its name has no time of day such as 06h30 or 0630</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there are %1 times for %2 frames</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>line %1 has the time &quot;%2&quot;: write it as 06:30, or name the column hours for decimal hours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the mesh is compressed or sparse: export it as plain glTF</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the mesh is damaged: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its %1 is %2, which cannot be read: save it without block compression, as RGBA16F, RGB9E5, B10G11R11 or RGBA8</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is a Git LFS pointer, not an image: run git lfs pull</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is not an OpenEXR, Radiance, PFM, PNG, TGA, JPEG, KTX2 or DDS image</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>images can be written as .exr, .png, .jpg, .ktx2 or .dds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its rows run from right to left: save it with the orientation rd</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its supercompression scheme is %1: save it with zstd or none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a mesh must be an .obj, .gltf or .glb file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the mesh has no faces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the mesh has faces without texture coordinates: export it with its UVs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is not a NumPy .npy file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its values are not floats: save the array as float32</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>probes need the columns r0, g0, b0 to r3, g3, b3 (L1) or to r8, g8, b8 (L2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>line %1 repeats a probe of its frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>frame %1 does not have the same probes as the first frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its shape is %1, but probes need (frames, probes, 4 or 9, 3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>probe positions need the columns x, y and z</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: these are not part of the sequence and were left out: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there are several sequences here, starting with %1: open a frame of the one you want, or give each a folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: the frames have no numbers, so they are taken in this order: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the folder holds no lightmap frames</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is neither a folder of frames nor a file of a format that can be read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has the size %1×%2, but %3 has %4×%5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the probes have %1 frames, but the irradiance has %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there are %1 positions for %2 probes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: the files beside it are no sequence, so it is opened alone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lighting system</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which of a folder&apos;s lighting systems to take, such as Lightmap-0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frame times</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>auto, even, numbers (the frame numbers, gaps included), hhmm (names such as 0630), a .csv file, or a list such as 06:00,12:30.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The day loops</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On, the last frame blends into the first across midnight. Off, both ends are held.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Integer images are</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How PNG, TGA and JPEG irradiance is turned into light. The wrong choice makes it too dark or too bright.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Linear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RGBM range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RGBM light is colour × alpha × this range.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OpenEXR layer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which part or layer to read from files that have several, such as ViewLayer.Combined.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Texture format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RGB9E5 takes half the video memory of RGBA16F, but has no alpha and less precision.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This frame alone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open only the file that was named, not the sequence that it belongs to.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Refuse bad values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Refuse NaN, Inf, negative and too large values instead of replacing them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the folder holds a longer sequence: choose another folder, or empty it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NaN values: %1, the first at (%2, %3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inf values: %1, the first at (%2, %3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>negative values: %1, the first at (%2, %3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>values past the format&apos;s range: %1, the first at (%2, %3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1; --strict refuses them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2; they were clamped to the range from %3 to %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2; they were replaced by 0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a sequence needs one irradiance layer and zero, one or three direction layers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the time of frame %1 is not from 00:00 to 24:00</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>frame %1 stands at %2, which is not after the frame before it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>in a looping day 24:00 is 00:00: move the last frame, or turn looping off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file has the layer %1, which the original lacks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file has %1 frames of %2×%3, but the original has %4 frames of %5×%6</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file is damaged: keyframe %1 of leaf %2 is unreadable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a leaf of %1×%2 texels is too large to store: lower τs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Atlas detail (τs)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How strong an edge must be for the atlas to be cut there. Lower gives more leaves, each with keyframes of its own; too low spends the file on their bookkeeping.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time detail (τt)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How much the light may change before a new keyframe. Lower follows the day more closely and makes a larger file. 0 is lossless.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change measure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What is summed up to τt. The frame-to-frame change is the safest; the others take fewer keyframes and can miss short events.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frame to frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the last key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the last key, per frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Second order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At 1 the atlas is cut wherever that saves bytes. Lower gives more and simpler leaves, higher gives fewer for the game to update; either way the file grows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The error that blending keyframes may add, as a share of the frame&apos;s brightness. Higher takes fewer keyframes and plays faster; past the precision it smears the day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Precision</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The SNR that the store aims at in every frame. Higher is truer and makes a larger file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Texel error limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No texel of any frame may be further off. Lower protects dark corners and single bright texels, and makes a larger file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The RMS error of direction maps in any frame. Lower is truer and makes a larger file. Off, it follows the precision: 2° at 40 dB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Targets for common needs. With no other setting, it is balanced.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Small (35 dB)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Balanced (40 dB, 20%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>High (50 dB, 5%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lossless</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quality</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The SNR that every frame must reach, in the smallest file found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The most that the file may take, with the best worst frame that fits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search for a τt with which no texel is more percent off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compact makes far smaller files at a guaranteed quality. Classic is faster and stores its keyframes exactly.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compact</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Classic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Important regions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rectangles that get a quarter of the error, at the cost of a larger file: x,y,width,height for each, joined by semicolons.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the preset lossless is the method classic with tau-t 0: leave those two out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>important is &quot;%1&quot;, but must be x,y,width,height in texels, with semicolons between regions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the ray tracer could not be started on this processor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This graphics card cannot show more than %1 texels a side. Exporting still works.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The graphics driver refused a shader: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Atlas x</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Atlas y</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time of day (h)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lmc::studio::AnalysisPage</name>
    <message>
        <source>Never lit (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It takes the original to measure this.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A leaf&apos;s change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a leaf in any view.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>by row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>by column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>summed over rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>summed since the last keyframe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>off the line between keyframes</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lmc::studio::CompressionPanel</name>
    <message>
        <source>Tune from These Settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export .lmc…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave the opened file, and compress the original again with the sliders.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the file that the decoded picture shows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settings that most work does not need.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What automatic tuning aims at.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tune</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search for the best settings for this target, and move the sliders there. It takes several times as long as a slider does.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automatic tuning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancelled: these figures are old</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lmc::studio::Dialogs</name>
    <message>
        <source>Input Options</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scroll to zoom and click to select. Drag to pan a picture or to orbit in 3D, where the right button pans.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keys</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compresses a day of baked lightmaps into one file that a game plays back on the GPU.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About LMC Studio</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lmc::studio::Document</name>
    <message>
        <source>Tuning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The target cannot be met: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compressing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measuring</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lmc::studio::HistogramPage</name>
    <message>
        <source>Share of lit texels (%) by brightness in stops</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share of lit texels (%) by value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Original</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decoded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This frame is black.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lmc::studio::JobIndicator</name>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop the work in the background (Esc).</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lmc::studio::LeavesPage</name>
    <message>
        <source>Leaf</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Texels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Depth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keyframes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Worst texel</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lmc::studio::LightmapWorkspace</name>
    <message>
        <source>The layer that the images, the voxels and the details show.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Voxels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quality</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size and quality</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Worst spots</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Texel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leaves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Histogram</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save &amp;Difference Animation…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Images</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tree</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw the borders of the leaves over the images.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Auto Exposure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show every frame equally bright. Night can then be judged, but the day&apos;s course is hidden.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark NaN, Inf and Negative Values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NaN is magenta, Inf cyan and a negative value green.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ever-Lit Mask</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>White where a texel has light at any time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pin as A</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep this result, tune on, and compare the two in the images and the plots.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A against B</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the pinned result in place of the original.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark Important</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag over the images to give a region a quarter of the error. The file grows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear Marks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Go to Texel…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scene</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tone Mapping</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Roll the highlights off as a game would. Off, they clip but stay true.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Loop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play or pause the day (Space).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go on past midnight.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frame &amp;Times…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>P&amp;revious Frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Next Frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A (pinned)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Original</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to Texel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a Folder for the Numbered Images</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose another folder than that of the frames.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lmc::studio::MainWindow</name>
    <message>
        <source>Lighting system</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each lighting system is compressed into a file of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compression</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Details</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The input has changed on disk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reload</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loading…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop a folder of lightmaps, one of its frames, an .lmc file or a project here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Input Options…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save Project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Projects (*.lmcproj)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The settings have changed. Save them in a project?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open Folder…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a Folder of Frames</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;File…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a Frame, an .lmc File or a Project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open Sa&amp;mple</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Compare with .lmc…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare with an .lmc File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>LMC files (*.lmc)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Input Options…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re&amp;load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save Project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save Project &amp;As…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export .lmc…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save Re&amp;port…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save Report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reports (*.html *.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Reset Layout</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the System</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;About</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lmc::studio::MeshLoader</name>
    <message>
        <source>Choose Mesh…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a Mesh</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meshes (*.obj *.gltf *.glb)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An OBJ or glTF mesh with UVs for this data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To see the light on the level, choose a mesh with the atlas&apos;s UVs, or put a scene.obj beside the frames.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lmc::studio::QualityPage</name>
    <message>
        <source>Error (RMSE)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Direction error (degrees)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quality (SNR, dB)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every frame is exact.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It takes the original to measure this.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lmc::studio::Session</name>
    <message>
        <source>Preparing the sample</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lmc::studio::TexelPage</name>
    <message>
        <source>Texel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Texel (%1, %2), mean of RGB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Original</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decoded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keyframes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a texel in the images or the scene.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Difference</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lmc::studio::TimesDialog</name>
    <message>
        <source>Frame Times</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The day loops</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lmc::studio::TradeOffPage</name>
    <message>
        <source>Plotting size against quality</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Worst frame&apos;s SNR (dB) by file size (kB)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>computing…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a point to apply it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It takes the original to measure this.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Current</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lmc::studio::VoxelController</name>
    <message>
        <source>A box for each leaf and keyframe interval, and what its colour tells.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boxes by depth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boxes by error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boxes by bytes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No boxes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What else is drawn. Volumes are slow without a graphics card.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No volume</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light volume</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error volume</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Direction arrows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Probes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut the day off at the playhead, and show the frame there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The earliest time that is drawn.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The latest time that is drawn.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It takes the original to measure this.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This sequence has no direction layer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This sequence has no probes with positions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Building the volume</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>depth %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of the frame&apos;s brightness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 bytes a texel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leaves: %1, boxes: %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lmc::studio::Workspace</name>
    <message>
        <source>&amp;Fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Brighter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Darker</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save &amp;View as PNG…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Actual Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How the pictures are arranged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All three</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wipe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flip (T)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Difference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flip Be&amp;tween Original and Decoded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the mesh shows. Drag to orbit, drag with the right button to pan, scroll to zoom.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decoded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Original</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decoded (estimate)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PNG images (*.png)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lmc::studio::WorstSpotsPage</name>
    <message>
        <source>Texel error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leaf</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lmc::widgets::Banner</name>
    <message>
        <source>Dismiss</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lmc::widgets::DayStrip</name>
    <message>
        <source>Drag to move through the day. The ticks are the selected leaf&apos;s keyframes.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lmc::widgets::ImageView</name>
    <message>
        <source>Original</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decoded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Difference</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lmc::widgets::LookControls</name>
    <message>
        <source>Exposure (E and Shift+E). Higher shows dark corners and burns out the bright ones. The file does not change.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show all colours, or one channel in grey.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The difference as its size, with its sign, or as a share of each texel&apos;s own value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Absolute</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Relative</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Difference gain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Difference gain. Higher shows smaller errors, and large ones all look alike.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lmc::widgets::PlotView</name>
    <message>
        <source>computing…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>lmc::widgets::TimelineBar</name>
    <message>
        <source>Frame %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>LMC Studio needs OpenGL 3.3, which this computer does not offer. Update the graphics driver, or use the command line, lmc.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
