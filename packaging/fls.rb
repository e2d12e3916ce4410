class Fls < Formula
  desc "List files of a given type: ls with the file tests of bash as a filter"
  homepage "@HOME@"
  url "@URL@"
  sha256 "@SHA256@"
  license "MIT"

  depends_on "maven" => :build
  # TeaVM cannot read the classes of a JDK that is newer than itself.
  depends_on "openjdk@17" => :build

  conflicts_with "sleuthkit", because: "both install an `fls` command"

  def install
    ENV["JAVA_HOME"] = Language::Java.java_home("17")
    system "packaging/make-dist"
    # A class archive suits one JVM and one folder, so the builder's is of no use.
    rm Dir["target/dist/lib/fls/*.jsa"]
    bash_completion.install "target/dist/share/bash-completion/completions/fls"
    rm_r "target/dist/share/bash-completion"
    prefix.install Dir["target/dist/*"]
  end

  def caveats
    <<~TEXT
      fls needs no Java. fls-jvm, which you can ignore, needs Java 17 or later.
      To make it start faster, run this now and whenever Java changes:
        #{opt_lib}/fls/archive-classes

      @HOME@
@HOME_NOTE@
    TEXT
  end

  test do
    mkdir_p testpath/"tree/folder"
    touch testpath/"tree/file"
    assert_equal "folder\n", shell_output("#{bin}/fls d #{testpath}/tree")
    assert_equal "1\n", shell_output("#{bin}/fls f --count #{testpath}/tree")
  end
end
