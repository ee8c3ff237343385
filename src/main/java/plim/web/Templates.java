package plim.web;

import freemarker.cache.StrongCacheStorage;
import freemarker.core.HTMLOutputFormat;
import freemarker.core.TemplateClassResolver;
import freemarker.template.Configuration;
import freemarker.template.DefaultObjectWrapper;
import freemarker.template.Template;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import freemarker.template.TemplateHashModel;
import freemarker.template.TemplateMethodModelEx;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import freemarker.template.TemplateScalarModel;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** FreeMarker over templates/. Text is escaped as HTML, numbers are not grouped, and an empty Optional is missing. */
public final class Templates {
    private final Configuration configuration = new ParsedOnce();

    public Templates() {
        configuration.setClassForTemplateLoading(Templates.class, "/templates");
        configuration.setObjectWrapper(new OptionalsUnwrapped());
        configuration.setDefaultEncoding("UTF-8");
        configuration.setURLEscapingCharset("UTF-8");
        configuration.setOutputFormat(HTMLOutputFormat.INSTANCE);
        configuration.setLocale(Locale.US);
        configuration.setLocalizedLookup(false);
        configuration.setNumberFormat("c");
        configuration.setBooleanFormat("c");
        configuration.setTemplateUpdateDelayMilliseconds(Long.MAX_VALUE);
        configuration.setCacheStorage(new StrongCacheStorage());
        configuration.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
        configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
        configuration.setLogTemplateExceptions(false);
        Assets assets = new Assets();
        configuration.setSharedVariable("staticFile", (TemplateMethodModelEx)
                arguments -> assets.address(((TemplateScalarModel) arguments.get(0)).getAsString()));
    }

    /** The template sees {@code frame} and the components of the model, which must be a public record. */
    String render(String name, PageFrame frame, Record model) {
        return process(name, frame, model);
    }

    /** For a file that stands outside the site, and so has no frame. */
    public String render(String name, Record model) {
        return process(name, null, model);
    }

    private String process(String name, @Nullable PageFrame frame, Record model) {
        StringWriter html = new StringWriter(8192);
        try {
            Variables variables = new Variables(configuration.getObjectWrapper().wrap(frame), (TemplateHashModel)
                    configuration.getObjectWrapper().wrap(model));
            configuration.getTemplate(name + ".ftlh").process(variables, html);
        } catch (IOException | TemplateException e) {
            throw new IllegalStateException("The template " + name + " failed", e);
        }
        return html.toString();
    }

    /** Left to itself, FreeMarker lets every request that arrives before the first has finished parse a template again. */
    private static final class ParsedOnce extends Configuration {
        private final Map<String, Template> parsed = new ConcurrentHashMap<>();

        ParsedOnce() {
            super(Configuration.VERSION_2_3_34);
        }

        @Override
        public Template getTemplate(
                String name, Locale locale, Object condition, String encoding, boolean parse, boolean ignoreMissing)
                throws IOException {
            Template template = parsed.get(name);
            if (template == null) {
                synchronized (this) {
                    template = super.getTemplate(name, locale, condition, encoding, parse, ignoreMissing);
                }
                if (template != null && parse) {
                    parsed.put(name, template);
                }
            }
            return template;
        }
    }

    private record Variables(TemplateModel frame, TemplateHashModel model) implements TemplateHashModel {
        @Override
        public TemplateModel get(String name) throws TemplateModelException {
            return name.equals("frame") ? frame : model.get(name);
        }

        @Override
        public boolean isEmpty() {
            return false;
        }
    }

    private static final class OptionalsUnwrapped extends DefaultObjectWrapper {
        OptionalsUnwrapped() {
            super(Configuration.VERSION_2_3_34);
        }

        @Override
        public TemplateModel wrap(@Nullable Object value) throws TemplateModelException {
            if (value instanceof Optional<?> optional) {
                return wrap(optional.orElse(null));
            }
            // As a decimal, a fraction can be compared, and rounds as it does in Java.
            return super.wrap(
                    value instanceof BigFraction fraction
                            ? new BigDecimal(fraction.getNumerator())
                                    .divide(new BigDecimal(fraction.getDenominator()), MathContext.DECIMAL128)
                            : value);
        }
    }
}
