using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace CogFirmware.Bench.Flash;

/// <summary>How a program ended, and what it wrote to both of its streams.</summary>
internal sealed record ProcessResult(int ExitCode, string Output);

/// <summary>Finds and runs other programs.</summary>
internal static class ChildProcess
{
    // The longest job is to read 16 MB of flash at 115,200 baud.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(30);

    /// <summary>Looks for a program in the PATH, and then in other folders.</summary>
    public static string? Find(string name, params string?[] otherFolders)
    {
        string[] path = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        string[] endings = OperatingSystem.IsWindows() ? [".exe", ".cmd"] : [""];
        return path.Concat(otherFolders)
            .Where(folder => !string.IsNullOrWhiteSpace(folder))
            .SelectMany(folder => endings.Select(ending => Path.GetFullPath(Path.Combine(folder!.Trim('"'), name + ending))))
            .FirstOrDefault(File.Exists);
    }

    /// <summary>Runs a program and collects its output. <paramref name="echo"/> gets each line as it comes.</summary>
    public static ProcessResult Run(ProcessStartInfo start, Action<string>? echo = null)
    {
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        start.StandardOutputEncoding = start.StandardErrorEncoding = Encoding.UTF8;
        var output = new StringBuilder();
        void Collect(object sender, DataReceivedEventArgs line)
        {
            if (!string.IsNullOrWhiteSpace(line.Data))
            {
                lock (output)
                {
                    output.Append(line.Data).Append('\n');
                    echo?.Invoke(line.Data);
                }
            }
        }

        using Process process = Start(start);
        process.OutputDataReceived += Collect;
        process.ErrorDataReceived += Collect;
        process.StandardInput.Close();
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        int exitCode = Finish(process);
        return new ProcessResult(exitCode, output.ToString());
    }

    /// <summary>Runs a program that writes straight to the user's terminal.</summary>
    public static ProcessResult RunOnTerminal(ProcessStartInfo start)
    {
        using Process process = Start(start);
        return new ProcessResult(Finish(process), "");
    }

    private static Process Start(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception problem)
        {
            throw new InputException($"Cannot run '{start.FileName}': {Failure.Why(problem)}");
        }
    }

    private static int Finish(Process process)
    {
        if (!process.WaitForExit(Patience))
        {
            process.Kill(entireProcessTree: true);
            string name = Path.GetFileName(process.StartInfo.FileName);
            throw new InputException($"{name} was stopped, because it had not finished after {Patience.TotalMinutes} minutes.");
        }

        // This form also waits for the last of the output.
        process.WaitForExit();
        return process.ExitCode;
    }
}
