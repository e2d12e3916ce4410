# ruby formula.rb FORMULA WORK: runs the install and test steps of a formula whose source lies beside it,
# with as much of Homebrew's language as fls.rb uses.
require "digest"
require "fileutils"
require "pathname"

class Pathname
  def install(paths)
    mkpath
    FileUtils.mv(paths, to_s)
  end
end

module Language
  module Java
    def self.java_home(version)
      abort("the formula does not depend on JDK #{version}") unless Formula::NEEDS.key?("openjdk@#{version}")
      release = Dir["/usr/lib/jvm/*/release"].find { File.read(_1).include?("JAVA_VERSION=\"#{version}") }
      File.dirname(release || abort("no JDK #{version} is installed"))
    end
  end
end

class Formula
  include FileUtils

  FACTS = {}
  NEEDS = {}
  %i[desc homepage url sha256 license conflicts_with].each do |name|
    define_singleton_method(name) { |value, *| FACTS[name] = value }
  end

  def self.depends_on(need) = NEEDS.merge!(need)
  def self.test(&steps) = FACTS[:test] = steps

  def work = Pathname(ARGV[1]).expand_path
  def prefix = work / "prefix"
  def bin = prefix / "bin"
  def opt_lib = prefix / "lib"
  def bash_completion = prefix / "etc/bash_completion.d"
  def testpath = work / "test"
  def system(*words) = Kernel.system(*words.map(&:to_s), exception: true)

  def shell_output(command)
    output = `#{command}`
    $?.success? ? output : abort("#{command} failed")
  end

  def assert_equal(expected, actual)
    abort("expected #{expected.inspect}, got #{actual.inspect}") unless expected == actual
  end

  def check
    tarball = File.join(File.dirname(ARGV[0]), File.basename(FACTS[:url]))
    assert_equal FACTS[:sha256], Digest::SHA256.file(tarball).hexdigest
    mkdir_p [work / "source", testpath]
    system "tar", "-xzf", tarball, "--strip-components=1", "-C", work / "source"
    cd(work / "source") { install }
    rm_r work / "source"
    abort("the formula installs the builder's class archive") unless prefix.glob("**/*.jsa").empty?
    abort("official taps refuse post_install") if respond_to?(:post_install)
    system caveats[%r{^ *(/.*)$}, 1]
    cd(testpath) { instance_eval(&FACTS[:test]) }
  end
end

load ARGV[0]
Fls.new.check
