using System.Runtime.CompilerServices;
using System.Text;

namespace CogFirmware.Bench.Reports;

/// <summary>Markup made from an interpolated string. Every value put into it is escaped, unless it is itself markup.</summary>
[InterpolatedStringHandler]
internal readonly struct Html(int literalLength, int formattedCount)
{
    private readonly StringBuilder _text = new(literalLength + (8 * formattedCount));

    public static Html None => $"";

    public static Html Trusted(string markup)
    {
        Html html = None;
        html.AppendLiteral(markup);
        return html;
    }

    public static Html Join(params Html[] parts) => Each(parts, part => part);

    public static Html Each<T>(IEnumerable<T> items, Func<T, Html> markup)
    {
        Html html = None;
        foreach (T item in items)
        {
            html.AppendFormatted(markup(item));
        }

        return html;
    }

    public static Html Table(IEnumerable<string> headings, IEnumerable<Html> rows, string cssClass = "")
    {
        Html body = Each(rows, row => $"<tr>{row}</tr>\n");
        return $"{TableStart(headings, cssClass)}{body}</tbody></table>\n";
    }

    /// <summary>A table up to its first row.</summary>
    public static Html TableStart(IEnumerable<string> headings, string cssClass) =>
        $"<table class=\"{cssClass}\"><thead><tr>{Each(headings, name => $"<th>{name}</th>")}</tr></thead><tbody>\n";

    public static Html Cells(params IEnumerable<object?> values) => Each(values, value => $"<td>{value}</td>");

    public void WriteTo(TextWriter writer) => writer.Write(_text);

    public void AppendLiteral(string markup) => _text.Append(markup);

    public void AppendFormatted(Html html) => _text.Append(html._text);

    public void AppendFormatted(object? value, string? format = null)
    {
        string? text = value is IFormattable number ? number.ToString(format, null) : value?.ToString();
        _text.Append(System.Net.WebUtility.HtmlEncode(text));
    }

    public override string ToString() => _text.ToString();
}
