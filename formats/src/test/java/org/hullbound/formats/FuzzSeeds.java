package org.hullbound.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hullbound.formats.onnx.OnnxGraph;

/** Valid files from which fuzzing starts. Between them they use each feature of each format. */
final class FuzzSeeds {
    private static final List<String> WORKBOOK_PARTS = List.of(
            "xl/worksheets/sheet1.xml",
            "xl/sharedStrings.xml",
            "xl/styles.xml",
            "xl/workbook.xml",
            "xl/_rels/workbook.xml.rels",
            "[Content_Types].xml");

    /** The parts in the order above, a line each. */
    private static final String UNPACKED_WORKBOOK =
            """
            <worksheet><sheetData><row r="1"><c r="A1" t="s"><v>0</v></c><c r="B1" t="inlineStr"><is><t>y</t></is></c></row>\
            <row r="2"><c r="A2"><v>1.5</v></c><c r="B2" s="1"><f>A2*2</f><v>3</v></c></row>\
            <row r="4"><c r="A4" t="str"><v>2</v></c><c r="B4" t="n"><v>1E-3</v></c></row></sheetData></worksheet>
            <sst><si><t>x</t></si></sst>
            <styleSheet><numFmts><numFmt numFmtId="164" formatCode="0.0"/></numFmts>\
            <cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="14"/></cellXfs></styleSheet>
            <workbook xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">\
            <sheets><sheet name="Data" sheetId="1" state="visible" r:id="a"/></sheets></workbook>
            <Relationships><Relationship Id="a" Target="worksheets/sheet1.xml"/></Relationships>
            <Types><Override PartName="/xl/workbook.xml" ContentType="TYPE.sheet.main+xml"/>\
            <Override PartName="/xl/sharedStrings.xml" ContentType="TYPE.sharedStrings+xml"/>\
            <Override PartName="/xl/styles.xml" ContentType="TYPE.styles+xml"/></Types>
            """.replace("TYPE", "application/vnd.openxmlformats-officedocument.spreadsheetml");

    private FuzzSeeds() {}

    static List<byte[]> lp() throws IOException {
        return seeds(
                List.of("model.lp"),
                "\\ENCODING=ISO-8859-1\nmin\n obj: 2x + .5e1 größe\nst\n c: x + größe >= 1\nend\n".getBytes(ISO_8859_1),
                "max: 2 * x\nsuch that\n 3 <= x + y\n 9 >= 2 x + 1 >= 3\n 流量 − x ≤ 3\nend".getBytes(UTF_16),
                utf8("""
                        \\* comment *\\
                        MINIMIZE
                         -4.5 + x[1] - - y(a,b)
                        s.t.
                         r[a:b] : x[1] + gen =< 1e30
                        Lazy Constraints
                         gen + z == 2
                        BOUNDS
                         5 >= x[1] >= -INF
                         z = 1
                         -1e+20 <= gen <= +infinity
                        Generals
                         gen z
                        semi-continuous
                        sos
                        END
                        """));
    }

    static List<byte[]> mps() throws IOException {
        return seeds(List.of("model.mps"), utf8("""
                *SENSE:Maximize
                OBJNAME
                 b
                ROWS
                 N a
                 N b
                 E e
                COLUMNS
                 x a 1 b 1D1
                 y e 1 $ comment
                 z e -1
                 w e 2
                RHS
                 e 4
                RANGES
                 r e -3
                BOUNDS
                 MI s x
                 PL s x
                 BV s y
                 LI s z 2
                 UI s z 1e30
                 FX s w 1
                QUADOBJ
                ENDATA
                """), utf8("""
                NAME          FIXED
                ROWS
                 N  MY COST
                 G  MY ROW
                COLUMNS
                    MY X      MY COST            2.0   MY ROW             1.5
                RHS
                              MY ROW             3.0
                BOUNDS
                 UP MY SET    MY X               4.0
                ENDATA
                """));
    }

    static List<byte[]> onnx() throws IOException {
        Stream<String> programs = Stream.of(
                "a,b = Split x axis=1; m = Max a b 0.5; c = Clip m -1.0 2.0; y = ReduceMin c axes=[1]",
                "s = Slice x [-1] [0] [1] [-1]; g = Gather s [2,0] axis=1; p = Pad g [0,1,0,1]; y = Tile p [1,2]",
                "e = Einsum x w:4x2 equation=bi,ij->bj; u = Unsqueeze e [0]; t = Transpose u perm=[2,0,1]; y = Flatten t",
                "s = Shape x; z = ConstantOfShape s; c = Concat x z axis=1; r = Reshape c [-1]; y = Expand r [2,1]",
                "n = BatchNormalization x w:4 w:4 w:4 p:4; s = Softmax w:4x2; y = MatMul n s",
                "g = Gemm x w:3x4 w:3 transB=1 alpha=0.5; p = PRelu g p:3; h = HardSigmoid p; y = ReduceL1 h axes=[1]",
                "s = Mul x 0.1; t = Less x 0.0; u = Not t; w = Where u x s; m = Cast u to=1; k = Mul m x; y = Add k w",
                "r = Range 0.0 4.0 1.0; q = Pow r 2.0; m = Mod q 3.0 fmod=1; d = Dropout x; e = Mean d m; y = Squeeze e",
                "d = Div x 1.4142135; e = Erf d; f = Add e 1.0; g = Mul x f; t = Tanh g; l = Elu t; y = Softmax l",
                "s = Sigmoid x; m = Mul x s; p = Softplus m; t = Greater m 20.0; w = Where t m p; y = LogSoftmax w",
                "u = Reshape x [0,1,2,2]; c = Conv u w:2x1x2x2 w:2 pads=[1,1,1,1] group=1; r = Relu c;"
                        + " m = MaxPool r kernel_shape=[2,2] strides=[1,1]; y = AveragePool m kernel_shape=[2,1]",
                "h = ai.onnx.ml.OneHotEncoder x cats_int64s=[0,1] zeros=0; r = Reshape h [-1,2];"
                        + " l,p = ai.onnx.ml.LinearClassifier r coefficients=[1.0,2.0,3.0,4.0] intercepts=[1.0,2.0]"
                        + " post_transform=LOGISTIC; y = ai.onnx.ml.Normalizer p norm=L1",
                "s = ai.onnx.ml.Scaler x offset=[1.0] scale=[0.5]; e = ai.onnx.ml.ArrayFeatureExtractor s [2,0];"
                        + " f = ai.onnx.ml.FeatureVectorizer e inputdimensions=[2];"
                        + " y = ai.onnx.ml.LinearRegressor f coefficients=[1.0,2.0] intercepts=[1.0]");
        return seeds(
                List.of("written/network.onnx"),
                Stream.concat(
                                programs.map(program -> new OnnxGraph(13, "2x4", program)),
                                Stream.of(OnnxGraph.branching()))
                        .map(OnnxGraph::bytes)
                        .toArray(byte[][]::new));
    }

    static List<byte[]> json() throws IOException {
        return seeds(
                List.of("network.json", "smooth/classifier.json", "problem.json", "written/result.json"),
                Fixtures.ABS.getBytes(UTF_16));
    }

    static List<byte[]> trees() throws IOException {
        return seeds(Stream.of(
                        "xgb_categories.json",
                        "xgb_dart_poisson.ubj",
                        "xgb_vector_leaves.ubj",
                        "lgbm_linear.txt",
                        "lgbm_forest_binary.txt",
                        "skl_pipeline.onnx",
                        "skl_steps.onnx",
                        "skl_voting.onnx",
                        "skl_boosting_binary.onnx",
                        "ensemble.json")
                .map(name -> "trees/" + name)
                .toList());
    }

    static List<byte[]> tables() throws IOException {
        return seeds(
                List.of("table.csv"),
                "Title; 2026\n\nx;größe;y\n0,5;1.200,25;3\n-1,5;980;1E-3\n".getBytes(ISO_8859_1),
                "sep=\t\r\nx\ty\r\n1\t\u22122\r\n".getBytes(UTF_16),
                utf8(",x,\"y\"\n0,.5,\"1,200.25\"\n1,+3.,980\n"),
                utf8(UNPACKED_WORKBOOK),
                packed(utf8(UNPACKED_WORKBOOK)));
    }

    /** Few mutations of a zip file reach its XML, so an input that starts as XML stands for a workbook's parts. */
    static byte[] packed(byte[] input) throws IOException {
        if (input.length == 0 || input[0] != '<') {
            return input;
        }
        String[] parts = new String(input, ISO_8859_1).split("\n", WORKBOOK_PARTS.size());
        ByteArrayOutputStream workbook = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(workbook)) {
            for (int i = 0; i < parts.length; i++) {
                ZipEntry entry = new ZipEntry(WORKBOOK_PARTS.get(i));
                entry.setTime(0);
                zip.putNextEntry(entry);
                zip.write(parts[i].getBytes(ISO_8859_1));
            }
        }
        return workbook.toByteArray();
    }

    private static List<byte[]> seeds(List<String> samples, byte[]... others) throws IOException {
        List<byte[]> seeds = new ArrayList<>(List.of(others));
        for (String name : samples) {
            seeds.add(Files.readAllBytes(Fixtures.sample(name)));
        }
        return seeds;
    }

    private static byte[] utf8(String text) {
        return text.getBytes(UTF_8);
    }
}
