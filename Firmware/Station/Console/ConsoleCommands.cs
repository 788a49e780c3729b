using System;
using CogFirmware.Boards;
using CogFirmware.Display;
using CogFirmware.Shared;

namespace CogFirmware.Station;

/// <summary>What the console's commands do. Each checks all of its words before it changes anything.</summary>
internal sealed class ConsoleCommands(Fixture fixture, MountedPanel mounted, DemoPlayer player, Inspection inspection)
{
    private const int LongestToken = 32;

    private ResultLog Results => inspection.ResultLog;

    private BoardState State => inspection.Phase switch
    {
        Phase.Off => player.Pattern == null ? BoardState.Demo : BoardState.Show,
        Phase.Ready => BoardState.Ready,
        Phase.Checks or Phase.Caption => BoardState.Busy,
        Phase.Step => BoardState.Step,
        Phase.Picture => BoardState.Picture,
        Phase.Walk => BoardState.Walk,
        Phase.Offer or Phase.Classify => BoardState.Failing,
        Phase.Code => BoardState.Code,
        _ => BoardState.Verdict,
    };

    // Not one string: the nanoCLR copies all of a string to take any part of it.
    public static string[] Help() =>
    [
        "status, info                 what the board is doing; what it is set to",
        "panel NAME [KEY=VALUE ...]   choose the module",
        "set KEY=VALUE ...            change its values; 'set' alone lists the keys",
        "show PATTERN                 show a pattern, or 'column N' or 'row N'",
        "demo, next                   go back to the demo; step it",
        "off                          power down, to change the panel",
        "start                        inspect a unit",
        "pass [volume=N]              pass the step on show",
        "fail major|minor [column=N|row=N]  fail it",
        "walk                         run a line across the glass, to find a bad one",
        "back                         take the last answer back",
        "challenge N, code N          show N after the last step; type what is shown",
        "picture [STEP|KEY=VALUE ...] for a camera: show that in place of the step",
        "abort                        end the unit as an error",
        "result                       repeat the last result",
        "rom [ADDRESS COUNT]          identify the font ROM, or read it",
        "attach TOKEN, saved SEQ, detach    for a program that keeps the results",
    ];

    /// <param name="line">A command.</param>
    /// <param name="isChecked">Whether it came with a checksum.</param>
    /// <returns>The reply, which starts with "ok" or "error".</returns>
    public string Run(string line, bool isChecked)
    {
        try
        {
            var words = new CommandWords(line);
            string first = words.Next() ?? Verb.Status.Name();

            // Otherwise noise could cut a program's line down to a bare "pass".
            if (!isChecked && Results.Token != null && !IsOpenToAnyone(first))
            {
                throw new InvalidOperationException("A PC is attached. Type detach to take over.");
            }

            return Framing.Ok + Answer(Verbs.Parse(first), words);
        }
        catch (Exception problem)
        {
            return Framing.Error + " " + Problem.Describe(problem);
        }
    }

    private static bool IsOpenToAnyone(string word) =>
        word == Verb.Status.Name() || word == Verb.Info.Name() || word == Verb.Result.Name() || word == Verb.Detach.Name();

    /// <returns>The fields of the reply.</returns>
    private string Answer(Verb verb, CommandWords words)
    {
        switch (verb)
        {
            case Verb.Info:
                return Info();
            case Verb.Result:
                return Results.Result ?? throw new InvalidOperationException("No unit has been inspected yet.");
            case Verb.Rom:
                return ReadRom(words);
            case Verb.Panel:
                Panel module = PanelSettings.Find(words.Next("panel NAME [KEY=VALUE ...]"));
                return ChangePanel(module, words.Next(), words);
            case Verb.Set:
                string firstSetting = words.Next("set KEY=VALUE ..., with the keys: " + PanelSettings.Keys(" "));
                return ChangePanel(mounted.Panel, firstSetting, words);
            default:
                Action? work = Prepare(verb, words);
                words.End();
                work?.Invoke();
                return Status();
        }
    }

    /// <summary>Reads the words of a command whose reply is a status.</summary>
    /// <returns>What to do once no word is left over; null where there is nothing to do.</returns>
    private Action? Prepare(Verb verb, CommandWords words) => verb switch
    {
        Verb.Show => PrepareShow(words),
        Verb.Demo => () => Show(null),
        Verb.Next => NextScreen,
        Verb.Off => inspection.PowerOff,
        Verb.Start => () => inspection.Start(byKey: false),
        Verb.Pass => PreparePass(words),
        Verb.Fail => PrepareFail(words),
        Verb.Walk => () => inspection.Walk(byKey: false),
        Verb.Back => inspection.Back,
        Verb.Challenge or Verb.Code => PrepareCode(verb, words),
        Verb.Picture => PreparePicture(words),
        Verb.Abort => () => inspection.Abort(Protocol.AbortReason),
        Verb.Attach => PrepareAttach(words),
        Verb.Saved => PrepareSaved(words),
        Verb.Detach => () => Results.Token = null,
        _ => null,
    };

    private string Status()
    {
        BoardState state = State;
        string detail = state switch
        {
            BoardState.Demo => Field.WriteNumber(Field.Screen, player.Screen + 1),
            BoardState.Show => Field.Write(Field.Pattern, player.Pattern?.Name),
            BoardState.Step or BoardState.Picture => Field.WriteNumber(Field.Volume, inspection.Volume),
            _ => "",
        };
        return Field.Write(Field.State, state.Name())
            + detail
            + Field.Write(Field.Step, inspection.Step?.Name)
            + Results.Fields
            + Field.Write(Field.Steps, inspection.HasUnit ? inspection.Unit.Letters : null);
    }

    private string Info()
    {
        string? address = fixture.Bus == BusKind.I2c ? "0x" + fixture.I2cAddress.ToString("X2") : null;
        return Field.Write(Field.Firmware, Product.Version)
            + Field.WriteNumber(Field.Protocol, Protocol.Version)
            + Field.Write(Field.Bus, BusNames.Of(fixture.Bus))
            + Field.WriteNumber(Field.Clock, fixture.ClockHz)
            + Field.Write(Field.Address, address)
            + Field.Write(Field.Panel, mounted.Panel.Name)
            + " " + PanelSettings.Describe(mounted.Panel)
            + Field.Write(Field.Can, Protocol.Abilities)
            + Field.Write(Field.Keys, PanelSettings.Keys(","))
            + Field.Write(Field.Controllers, PanelSettings.ControllerNames(","))
            + Field.Write(Field.ClockIs, "asked-for");
    }

    private string ChangePanel(Panel basis, string? firstSetting, CommandWords moreSettings)
    {
        inspection.RequireNoUnit();
        var settings = new PanelSettings(basis);
        for (string? setting = firstSetting; setting != null; setting = moreSettings.Next())
        {
            int equals = setting.IndexOf('=');
            if (equals <= 0)
            {
                throw new ArgumentException("Write KEY=VALUE, not '" + setting + "'.");
            }

            settings.Set(setting.Substring(0, equals), setting.Substring(equals + 1));
        }

        Panel panel = settings.ToPanel();
        panel.ValidateBus(fixture.Bus, fixture.ClockHz);
        mounted.ChangeTo(panel);
        if (settings.Address != 0)
        {
            fixture.I2cAddress = settings.Address;
        }

        player.Redraw();
        return Info();
    }

    private Action PrepareShow(CommandWords words)
    {
        string? name = words.Next();
        if (name == GlassLine.Column || name == GlassLine.Row)
        {
            GlassLine line = ReadLine(name, words.Next("show " + name + " N"));
            return () => Show(new Step(name, (canvas, rom, volume) => line.Draw(canvas), caption: "", defect: ""));
        }

        Step? pattern = Steps.Find(name);
        if (pattern != null)
        {
            return () => Show(pattern);
        }

        string names = "";
        foreach (Step step in Steps.All())
        {
            names += step.Name + ", ";
        }

        throw new ArgumentException("The patterns are: " + names + "column N, row N.");
    }

    private void Show(Step? pattern)
    {
        inspection.Leave();
        player.Show(pattern);
    }

    private void NextScreen()
    {
        inspection.Leave();
        player.Next();
    }

    private Action PreparePass(CommandWords words)
    {
        RequireStep(words);
        string? text = words.Value(Field.Volume);
        int volume = text == null ? -1 : NumberText.Read(Field.Volume, text);
        return () => inspection.Pass(volume);
    }

    private Action PrepareFail(CommandWords words)
    {
        RequireStep(words);
        GlassLine? line = LineIn(words, GlassLine.Column) ?? LineIn(words, GlassLine.Row);
        string? defectClass = words.Next();
        if (inspection.Phase == Phase.Code)
        {
            if (line != null || (defectClass != null && defectClass != Grade.Major.Name()))
            {
                throw new ArgumentException("A code that cannot be read is a major defect. Type fail, or back.");
            }

            return inspection.FailCode;
        }

        if (defectClass == Grade.Major.Name())
        {
            return () => inspection.Fail(Grade.Major, line);
        }

        if (defectClass == Grade.Minor.Name())
        {
            return () => inspection.Fail(Grade.Minor, line);
        }

        if (defectClass == null && line == null)
        {
            return () => inspection.AskForClass(byKey: false);
        }

        throw new ArgumentException("Usage: fail major|minor [column=N|row=N]");
    }

    private Action PrepareCode(Verb verb, CommandWords words)
    {
        int code = NumberText.Read(verb.Name(), words.Next(verb.Name() + " N"));
        return verb == Verb.Code ? () => inspection.TakeCode(code) : () => inspection.Challenge(code);
    }

    private Action PreparePicture(CommandWords words)
    {
        CameraPicture? picture = words.IsEmpty ? null : ReadPicture(words);
        return () => inspection.ShowPicture(picture);
    }

    private CameraPicture ReadPicture(CommandWords words)
    {
        Panel panel = mounted.Panel;
        var picture = new CameraPicture
        {
            Seed = words.Number(Field.Seed, 0, CameraPicture.HighestSeed, usual: 0),
            EvenColumns = words.Number(Field.Even, 0, 0xFF, usual: 0),
            OddColumns = words.Number(Field.Odd, 0, 0xFF, usual: 0),
            Volume = words.Number(Field.Volume, inspection.Sweep.Lowest, inspection.Sweep.Highest, usual: panel.Volume),
            MissingLine = LineIn(words, GlassLine.Column) ?? LineIn(words, GlassLine.Row),
            MissingX = words.Number(Field.X, 0, panel.Width - 1, usual: -1),
            MissingY = words.Number(Field.Y, 0, panel.Height - 1, usual: -1),
            Step = words.IsEmpty ? null : Steps.Find(words.Next()) ?? throw new ArgumentException("That is not a step."),
        };
        return (picture.MissingX < 0) == (picture.MissingY < 0) ? picture : throw new ArgumentException("Give both x and y.");
    }

    // A program names the step that it is answering, in case the key has answered it first.
    private void RequireStep(CommandWords words)
    {
        string? step = words.Value(Field.Step);
        if (step != null && step != inspection.Step?.Name)
        {
            throw new InvalidOperationException("The step on show is not " + step + ".");
        }
    }

    private GlassLine? LineIn(CommandWords words, string kind)
    {
        string? number = words.Value(kind);
        return number == null ? null : ReadLine(kind, number);
    }

    private GlassLine ReadLine(string kind, string number)
    {
        var line = new GlassLine(kind == GlassLine.Column, NumberText.Read(kind, number));
        Require.InRange("The " + kind, line.Number, 0, line.CountOn(mounted.Panel) - 1);
        return line;
    }

    private Action PrepareAttach(CommandWords words)
    {
        string token = words.Next("attach TOKEN");
        Require.InRange("The token's length", token.Length, 1, LongestToken);
        return () => Results.Token = token;
    }

    private Action PrepareSaved(CommandWords words)
    {
        int number = NumberText.Read(Verb.Saved.Name(), words.Next("saved SEQ"));
        if (number != Results.HeldNumber)
        {
            throw new InvalidOperationException("Result " + number + " is not held.");
        }

        return Results.Release;
    }

    private string ReadRom(CommandWords words)
    {
        FontRom rom = fixture.Rom ?? throw new InvalidOperationException("No font ROM is wired to this board.");
        string? address = words.Next();
        if (address == null)
        {
            return Field.Write(Field.Rom, RomChecks.Of(rom.Identify()).Name())
                + Field.Write(Field.RomSum, rom.Checksum().ToString("X4"));
        }

        int count = NumberText.Read("The count", words.Next("rom ADDRESS COUNT"));
        Require.InRange("The count", count, 1, Protocol.MostRomBytes);
        words.End();
        var bytes = new byte[count];
        rom.Read(NumberText.Read("The address", address), bytes);

        // BitConverter is native, so it is far faster than a loop, although its hyphens take time on the wire.
        return Field.Write(Field.Data, BitConverter.ToString(bytes));
    }
}
