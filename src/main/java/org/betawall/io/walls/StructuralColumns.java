package org.betawall.io.walls;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.betawall.io.table.Heading;
import org.betawall.masonry.Unit.Quantity;

/**
 * Recognises the columns that are not read, but look as if they bear on a wall's strength. To ignore one would leave the
 * wall with a default in its place, so it is refused, unless the table has the column that it would stand for.
 */
final class StructuralColumns {
    private static final String STEEL = "(steel|reinf\\w*|rebars?|bars?|rft)";
    private static final String[] VERTICAL = {"end_area", "interior_area"};
    private static final String[] ANY_STEEL = {"horizontal_area", "joint_area", "end_area", "interior_area"};
    private static final String[] SPAN = {"shear_span", "boundary"};

    private static final Predicate<Heading> FORCE = in(Quantity.FORCE)
            .or(words("k n|kn|kips?|lb[sf]?|kgf|ton(ne)?s?|tf|[pk]lf"))
            .or(words("(^[pnv]\\w?|load|force|shear) (k|m?n)$"));
    private static final Predicate<Heading> STRESS = in(Quantity.STRESS).or(words("[pk]sf|(k|(?<= ))pa|stress"));
    private static final Predicate<Heading> HORIZONTAL = words("(hori?z?\\w*|transverse|shear) (\\w+ )?" + STEEL + "|"
                    + STEEL + " hor\\w*|bond beams?|stirrups?|horizontal area")
            .or(name("ah|ash|asw|avs"));

    /** Results, and properties of materials, which no model reads. */
    private static final Predicate<Heading> HARMLESS = words("mortar|modulus|stiffness|capacity|resistance|predicted"
                    + "|pred|calc\\w*|prism|(gross|tributary|floor|wall|opening) area|shear stress|tau|cost|price|grout (mix|slump|volume|f[cg])"
                    + "|(grout|unit|block|brick|tensile|compressive|bond|shear|flexural|nominal|design) strength"
                    + "|load(ing)? (case|combination|pattern|rate|type|protocol)|v (peak|avg|cor)")
            .or(name("fmor?|f[bjgt]|fcg|fgr|e[ms]|ag|weight|\u03C4.*|(phi|\u03C6|\u03D5)?(v[nmsr]\\d*|vn[ms]|mn)"));

    /** Quantities that are akin to one of the wall's fields, so that renaming the column would give a wrong wall. */
    private static final List<Kind> KINDRED = List.of(
            new Kind(
                    words("(axial|load|stress) (\\w+ )?(ratio|level|index|%)").or(name("([pn]|\u03C3.?)u?(a.?)?fm.*")),
                    any("axial_load"),
                    "an axial load ratio, whose area could be gross or net",
                    "give the load itself as axial_load"),
            new Kind(
                    words("axial stress").or(words("axial").and(STRESS)),
                    any("axial_load"),
                    "an axial stress",
                    "give the load itself as axial_load"),
            new Kind(
                    words("span (\\w+ )*(ratio|depth|length|height)")
                            .and(in(Quantity.NUMBER))
                            .or(name("mu?vu?dv?|ad")),
                    any("shear_span"),
                    "a shear span ratio, which could be over the length or the depth",
                    "name it M/VL if it is over the length, or give shear_span"),
            new Kind(
                    name("dv"),
                    any("depth"),
                    "dv, which is the wall's length in TMS 402 and an effective depth in CSA S304",
                    "name it depth if it reaches from the compressed edge to the far end bar"),
            new Kind(
                    name("av"),
                    any("horizontal_area").and(any(VERTICAL)),
                    "Av, which is the shear steel in TMS 402 and all the vertical steel in betawall's formulas",
                    "name it horizontal_area, or give end_area and interior_area"),
            new Kind(
                    name("ae"),
                    any("net_area").and(any("end_area")),
                    "Ae, which is the effective area in CSA S304 and the end steel in betawall's formulas",
                    "name it net_area or end_area"),
            new Kind(
                    words(STEEL + " (\\w+ )?(ratio|percent\\w*|%)").or(name("(rho|\u03C1).*|p[htvw]%")),
                    any(ANY_STEEL),
                    "a steel ratio",
                    "name it rho_h or rho_v if it is horizontal or vertical steel over the gross section"),
            new Kind(
                    words("(net|grout\\w*) (\\w+ )*(ratio|percent\\w*|%|fraction)|(percent|%) (grout|solid)\\w*"),
                    any("net_area"),
                    "a share of the section",
                    "give net_area"));

    /** The first that matches counts, so the wider ones come last. */
    private static final List<Kind> OTHERS = List.of(
            kind(
                    words("fs?y\\w*|yield|" + STEEL + " grade"),
                    "a yield strength",
                    "fyh",
                    "fyj",
                    "fy_end",
                    "fy_interior"),
            kind(words("grout\\w* (cell|core|spac)\\w*"), "the grouted cells", "net_area", "grout_spacing_h"),
            kind(words("(un)?grout\\w*|filled|^solid$"), "the grouting", "grouting"),
            kind(
                    words("spacing|spac|spcg").or(name("s[hv]?").and(in(Quantity.LENGTH))),
                    "a spacing",
                    "horizontal_spacing",
                    "vertical_spacing",
                    "joint_spacing"),
            kind(words("joint " + STEEL + "|wire"), "joint reinforcement", "joint_area"),
            kind(HORIZONTAL, "horizontal steel", "horizontal_area"),
            kind(
                    words("(vert\\w*|flexural|longitudinal|end|interior|jamb|chord) (\\w+ )?" + STEEL + "|" + STEEL
                                    + " vert\\w*")
                            .or(name("as[vtl]?")),
                    "vertical steel",
                    VERTICAL),
            kind(words(STEEL), "steel", ANY_STEEL),
            kind(
                    words("face ?shells?|(web|effective|equivalent) thickness").or(name("tfs|bw")),
                    "the thickness that carries shear",
                    "shear_thickness",
                    "net_area"),
            kind(
                    in(Quantity.AREA).or(words("cm2")).and(words("loads?").negate()),
                    "an area of masonry or steel",
                    "net_area"),
            kind(
                    words("moment|effective height|fixity|curvature|end conditions?")
                            .or(name("he|heff"))
                            .or(words("^m ?(u|f|ed)?").and(FORCE)),
                    "the moment on the wall",
                    SPAN),
            kind(name("mu|\u03BC.?"), "the ductility", "ductility"),
            kind(
                    words("^v\\w{0,3}|shear|lateral|horizontal|wind|seismic|crack\\w*|ultimate|peak")
                            .and(FORCE)
                            .or(name("vu|.+shear")),
                    "a shear force",
                    "factored_shear",
                    "v_test"),
            kind(
                    FORCE.or(STRESS)
                            .or(words("axial|precompression|(dead|live|gravity|vertical|roof|snow) load|^load$"))
                            .or(name("[pn]u|[dl]l|(\u03C3|sigma).?")),
                    "a load on the wall",
                    "axial_load"));

    /**
     * One kind of structural column.
     *
     * @param covered says, from the names of a table's known columns, whether it states the same thing under its name
     * @param what ends the sentence "it looks like"
     */
    record Kind(Predicate<Heading> matches, Predicate<Set<String>> covered, String what, String remedy) {}

    private StructuralColumns() {}

    static Optional<Kind> find(Heading heading) {
        if (HARMLESS.test(heading)) {
            return Optional.empty();
        }
        return Stream.concat(KINDRED.stream(), OTHERS.stream())
                .filter(kind -> kind.matches().test(heading))
                .findFirst();
    }

    /** Whether the heading is known to name something that no field holds, however much it resembles one. */
    static boolean isAnotherQuantity(Heading heading) {
        return HARMLESS.test(heading)
                || KINDRED.stream().anyMatch(kind -> kind.matches().test(heading));
    }

    static boolean isHorizontalSteel(Heading heading) {
        return HORIZONTAL.test(heading);
    }

    private static Kind kind(Predicate<Heading> matches, String what, String... columns) {
        return new Kind(matches, any(columns), what, "give that as " + String.join(" or ", columns));
    }

    private static Predicate<Set<String>> any(String... columns) {
        return names -> !Collections.disjoint(names, Arrays.asList(columns));
    }

    /** Matches whole words anywhere in a heading, before its unit. */
    private static Predicate<Heading> words(String pattern) {
        Pattern compiled = Pattern.compile("(?<![^ ])(" + pattern + ")(?![^ ])");
        return heading -> compiled.matcher(String.join(" ", heading.words())).find();
    }

    /** Matches all the letters of a heading, before its unit. */
    private static Predicate<Heading> name(String pattern) {
        Pattern compiled = Pattern.compile(pattern);
        return heading -> compiled.matcher(heading.name()).matches();
    }

    private static Predicate<Heading> in(Quantity quantity) {
        return heading -> heading.unit().quantity() == quantity;
    }
}
