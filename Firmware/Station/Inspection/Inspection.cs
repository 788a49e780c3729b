using System;
using CogFirmware.Display;

namespace CogFirmware.Station;

/// <summary>
/// The state machine that takes one unit after another from power-up to power-down. It touches no hardware.
/// <see cref="InspectionKey"/> and the console move it on, and <see cref="InspectionRunner"/> gives it time and a panel.
/// </summary>
internal sealed class Inspection(MountedPanel mounted)
{
    // The PC that was attached when the unit began.
    private string? _token;

    // With a PC or a terminal, what to look for is on its screen, so the glass needs no captions.
    private bool _withCaptions;

    public Phase Phase { get; private set; }

    /// <summary>Whether the glass shows the present phase.</summary>
    public bool IsShown { get; set; }

    /// <summary>Whether a press counts before the phase is shown. It does not where it could pass a step unseen.</summary>
    public bool KeepsEarlyPresses { get; private set; }

    public ResultLog ResultLog { get; } = new();

    /// <summary>The unit that is being inspected, or else the last one.</summary>
    public UnitResult Unit { get; private set; } = new(hasRom: false);

    public ContrastSweep Sweep { get; private set; } = new(mounted.Panel);

    public WalkingLine Walker { get; private set; } = new(mounted.Panel);

    /// <summary>The line that the operator has marked in the present step, or null.</summary>
    public GlassLine? MarkedLine { get; private set; }

    /// <summary>What is on show in place of the step, or null.</summary>
    public CameraPicture? Picture { get; private set; }

    public bool HasUnit => Phase >= Phase.Checks && Phase <= Phase.Code;

    /// <summary>The step that is being judged, or null.</summary>
    public Step? Step => Phase >= Phase.Caption && Phase <= Phase.Classify ? Unit.Step : null;

    public bool IsSweeping => Phase == Phase.Step && Unit.Step.SweepsContrast;

    /// <summary>The contrast that the glass should have now.</summary>
    public int Volume => Picture != null ? Picture.Volume : IsSweeping ? Sweep.Volume : mounted.Panel.Volume;

    /// <summary>As in "3/13 columns-a".</summary>
    public string Heading => (Unit.Done + 1) + "/" + Unit.StepCount + " " + Unit.Step.Name;

    public void Start(bool byKey)
    {
        RequireNoUnit();
        if (ResultLog.MustWait)
        {
            if (!byKey)
            {
                throw new InvalidOperationException("Result " + ResultLog.HeldNumber + " has not been saved.");
            }

            Enter(Phase.Unsaved);
            return;
        }

        Unit = new UnitResult(mounted.Panel.HasFontRom);
        Sweep = new ContrastSweep(mounted.Panel);
        _token = ResultLog.Token;
        _withCaptions = byKey && _token == null;
        Enter(Phase.Checks);
    }

    /// <summary>After the checks or a step: goes to the next step, to the code, or to the verdict.</summary>
    public void GoOn()
    {
        MarkedLine = null;
        if (Unit.IsOver)
        {
            ResultLog.Add(Unit, _token);
            Enter(Phase.Verdict);
        }
        else if (Unit.Done == Unit.StepCount)
        {
            Enter(Phase.Code);
        }
        else
        {
            Enter(_withCaptions ? Phase.Caption : Phase.Step);
        }
    }

    /// <summary>Ends a caption, or the showing of a verdict.</summary>
    public void EndPause() => Enter(Phase == Phase.Caption ? Phase.Step : Phase.Ready);

    /// <param name="volume">In the contrast step, the best value; -1 for the one on show.</param>
    public void Pass(int volume = -1)
    {
        if (Phase != Phase.Step)
        {
            throw NoStepOnShow();
        }

        if (IsSweeping)
        {
            int best = volume < 0 ? Sweep.Volume : volume;
            Require.InRange("The volume", best, Sweep.Lowest, Sweep.Highest);
            Unit.BestVolume = best.ToString();
        }

        Unit.Judge(Grade.Pass);
        GoOn();
    }

    /// <summary>A minor defect goes on to the next step; a major one ends the unit.</summary>
    public void Fail(Grade defectClass, GlassLine? line = null)
    {
        RequireStep();
        Unit.Judge(defectClass, line ?? MarkedLine);
        GoOn();
    }

    /// <summary>Shows a picture in place of the step; or, with null, the step again.</summary>
    public void ShowPicture(CameraPicture? picture)
    {
        if (Phase != Phase.Step && Phase != Phase.Picture)
        {
            throw NoStepOnShow();
        }

        Enter(picture == null ? Phase.Step : Phase.Picture);
        Picture = picture;
    }

    /// <summary>Makes this unit show a code after its last step. It then cannot pass until the code is typed.</summary>
    public void Challenge(int code)
    {
        RequireStep();
        Require.InRange("The code", code, Protocol.LowestCode, Protocol.HighestCode);
        if (mounted.Panel.Width < InspectionScreen.CodeWidth)
        {
            throw new InvalidOperationException("The glass is too narrow for a code.");
        }

        Unit.Code = code;
    }

    public void TakeCode(int typed)
    {
        if (Phase != Phase.Code)
        {
            throw new InvalidOperationException("No code is on show.");
        }

        if (typed != Unit.Code)
        {
            throw new ArgumentException("That is not the code on the glass.");
        }

        Unit.CodeWasTyped = true;
        GoOn();
    }

    /// <summary>The code is on show, and cannot be read. So the panel has no picture, which is major.</summary>
    public void FailCode()
    {
        Unit.FailCheck(CheckName.Code, why: null);
        GoOn();
    }

    /// <summary>The step has failed. Asks whether to look for the bad line.</summary>
    public void OfferWalk() => Enter(Phase.Offer, keepsEarlyPresses: true);

    /// <summary>The step has failed, and can no longer be passed.</summary>
    public void AskForClass(bool byKey)
    {
        RequireStep();
        Enter(Phase.Classify, keepsEarlyPresses: byKey);
    }

    public void Walk(bool byKey)
    {
        RequireStep();
        Walker = new WalkingLine(mounted.Panel);
        Enter(Phase.Walk, keepsEarlyPresses: byKey);
    }

    /// <summary>Shows the present step again if it has failed and has no class yet, and otherwise the step before.</summary>
    public void Back()
    {
        if (Phase != Phase.Code)
        {
            RequireStep();
        }

        if (Phase == Phase.Step || Phase == Phase.Code)
        {
            if (Unit.Done == 0)
            {
                throw new InvalidOperationException("This is the first step.");
            }

            Unit.Undo();
        }

        MarkedLine = null;
        Enter(Phase.Step);
    }

    /// <summary>Follows a move of <see cref="Walker"/>.</summary>
    public void WalkOn() => Enter(Walker.IsOver ? Phase.Classify : Phase.Walk, keepsEarlyPresses: !Walker.IsOver);

    /// <summary>Takes the walking line's place as the bad line.</summary>
    public void MarkLine()
    {
        MarkedLine = Walker.Line;
        AskForClass(byKey: true);
    }

    /// <summary>Ends the unit, if there is one, as an error.</summary>
    public void Abort(string why)
    {
        if (HasUnit)
        {
            Unit.Break(why);
            GoOn();
        }
        else if (Phase != Phase.Off)
        {
            Enter(Phase.Ready);
        }
    }

    /// <summary>Between units: powers down, and waits for the next.</summary>
    public void PowerOff()
    {
        RequireNoUnit();
        Enter(Phase.Ready);
    }

    /// <summary>Between units: gives the panel back to the demo.</summary>
    public void Leave()
    {
        RequireNoUnit();
        Enter(Phase.Off);
    }

    public void RequireNoUnit()
    {
        if (HasUnit)
        {
            throw new InvalidOperationException("A unit is being inspected. Finish it, or abort.");
        }
    }

    private static InvalidOperationException NoStepOnShow() => new("No step is on show.");

    private void RequireStep()
    {
        if (Step == null || Phase == Phase.Caption)
        {
            throw NoStepOnShow();
        }
    }

    private void Enter(Phase phase, bool keepsEarlyPresses = false)
    {
        Phase = phase;
        Picture = null;
        IsShown = false;
        KeepsEarlyPresses = keepsEarlyPresses;
    }
}
