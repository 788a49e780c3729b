namespace CogFirmware.Bench.Reports;

/// <summary>The decision, its reasons and the signatures. Its size is limited, so that it all prints on page one.</summary>
internal sealed class DecisionBox
{
    // The other doubts follow further down.
    private const int MostDoubts = 6;
    private const int MostDoubtLetters = 800;

    // The others stand beside their units.
    private const int MostEarlierLots = 3;

    private readonly Lot _lot;
    private readonly Assessment _found;
    private readonly Words _words;
    private readonly string[] _firstDoubts;

    public DecisionBox(Lot lot, Words words)
    {
        _lot = lot;
        _found = lot.Assessment;
        _words = words;
        int letters = 0;
        _firstDoubts = [.. _found.Doubts
            .Take(MostDoubts)
            .Select(words.Doubt)
            .TakeWhile(text => (letters += text.Length) <= MostDoubtLetters)];
    }

    public Html Render()
    {
        Html advice = _words.Advice(_lot) is { } text
            ? (Html)$"<p><b>{_words["report.what-to-do"]}{_words["mark.colon"]}</b>{text}</p>"
            : Html.None;
        Html signatures = Html.Each(
            _words.List("report.signatures"), name => $"<div><span>{name}</span><span>{_words["report.date"]}</span></div>");
        return $"""
            <div class="decision {_found.Decision.Name()}"><div class="word"><strong>{_words.Decision(_found.Decision)}</strong>
            {(_found.DecisionInForce is null ? _words["report.by-the-plan"] : _words["report.by-a-person"])}</div>
            <div class="why">{LastDecision()}<p>{Reason()}</p>{FirstDoubts()}{advice}{Warnings()}</div></div>
            <div class="sign">{signatures}</div>

            """;
    }

    /// <summary>The decisions and the doubts that the box has no room for.</summary>
    public IEnumerable<Html> Remainder()
    {
        DecisionRecord[] earlier = [.. _lot.Decisions.SkipLast(1)];
        if (earlier.Length > 0)
        {
            Html items = Html.Each(earlier, decision => Item(_words.Describe(_lot, decision)));
            yield return $"<h2>{_words["report.earlier-decisions"]}</h2><ul>{items}</ul>";
        }

        if (_found.Doubts.Count > _firstDoubts.Length)
        {
            yield return $"<h2>{_words["report.further-doubts"]}</h2>";
        }

        foreach (Doubt[] block in _found.Doubts.Skip(_firstDoubts.Length).Chunk(FindingList.BlockLength))
        {
            yield return $"<ul class=\"block\">{Html.Each(block.Select(_words.Doubt), Item)}</ul>";
        }
    }

    private static Html Item(string text) => $"<li>{text}</li>\n";

    // They do not change the decision, but whoever signs must have seen them.
    private Html Warnings() => Html.Each(
        _words.EarlierLots(_lot, MostEarlierLots).Append(_words.TooMild(_lot)).OfType<string>(),
        text => $"<p class=\"warning\">{text}</p>");

    private Html LastDecision()
    {
        if (_found.DecisionInForce is { } decision)
        {
            string planSaid = _words["report.plan-said", _words.Decision(_found.DecisionByPlan)];
            return $"<p><b>{_words.Reasons(decision)}</b></p><p>{planSaid}</p>";
        }

        return _lot.Decisions.LastOrDefault() is { } lapsed ? (Html)$"<p>{_words.Describe(_lot, lapsed)}</p>" : Html.None;
    }

    private Html FirstDoubts()
    {
        if (_found.Doubts.Count == 0)
        {
            return Html.None;
        }

        int others = _found.Doubts.Count - _firstDoubts.Length;
        Html lead = _found.DecisionByPlan == Decision.Hold ? Html.None : $"<p>{_words["report.doubts-also"]}</p>";
        Html more = others == 0 ? Html.None : Item(_words["report.more-doubts", others]);
        return $"{lead}<ul>{Html.Each(_firstDoubts, Item)}{more}</ul>";
    }

    private string WhyRejected(ClassCount count) =>
        _words["report.why-rejected", count.Bad, count.Inspected, _words.Class(count.Class), count.Plan.Reject];

    private string Reason() => _found.DecisionByPlan switch
    {
        Decision.Reject =>
            string.Join(' ', Lot.Classes.Select(_found.Of).Where(count => count.Rejects).Select(WhyRejected)),
        Decision.Accept => _words["report.why-accepted"],
        Decision.Hold => _words["report.why-held"],
        _ => _words["report.why-incomplete", Lot.Classes.Max(grade => _found.Of(grade).Inspected), _lot.Plan.UnitsToInspect()],
    };
}
