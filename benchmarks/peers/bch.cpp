// Decodes the noisy words of a file with the BCH decoder of IT++, for n = 1023 and t = 4.
// Usage: bch IN OUT. Writes the messages to OUT, and prints their number and the seconds of the best of three runs.
#include <algorithm>
#include <chrono>
#include <fstream>
#include <iostream>
#include <itpp/comm/bch.h>
#include <vector>

int main(int argc, char **argv) {
    if (argc != 3) return 2;
    itpp::BCH code(1023, 4, true);
    std::vector<itpp::bvec> words;
    std::ifstream in(argv[1]);
    for (std::string line; std::getline(in, line);) {
        words.emplace_back(line.size());
        for (size_t i = 0; i < line.size(); i++) words.back()[i] = line[i] - '0';
    }
    std::vector<itpp::bvec> messages(words.size());
    itpp::bvec valid;
    double best = 1e9;
    for (int run = 0; run < 3; run++) {
        auto start = std::chrono::steady_clock::now();
        for (size_t k = 0; k < words.size(); k++) code.decode(words[k], messages[k], valid);
        best = std::min(best, std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
    }
    std::ofstream out(argv[2]);
    for (auto &message : messages) {
        for (int i = 0; i < message.size(); i++) out << message[i];
        out << '\n';
    }
    std::cout << words.size() << ' ' << best << '\n';
}
